/** Rectangles of the multivariate normal distribution. */
@NullMarked
package dev.poarx.copulas.internal.normal;

import org.jspecify.annotations.NullMarked;
