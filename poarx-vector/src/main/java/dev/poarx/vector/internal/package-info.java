/** The kernel on the incubating Vector API. */
@NullMarked
package dev.poarx.vector.internal;

import org.jspecify.annotations.NullMarked;
