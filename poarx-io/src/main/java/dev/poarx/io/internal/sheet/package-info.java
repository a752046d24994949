/** Finds the header, the observations and the foot among a file's rows. */
@NullMarked
package dev.poarx.io.internal.sheet;

import org.jspecify.annotations.NullMarked;
