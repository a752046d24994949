/** The probabilities of a renewal count, by convolution on a logarithmic time scale. */
@NullMarked
package dev.poarx.family.internal.renewal;

import org.jspecify.annotations.NullMarked;
