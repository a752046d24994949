/** Reads one cell's characters as a number, a time stamp or a word. */
@NullMarked
package dev.poarx.io.internal.cell;

import org.jspecify.annotations.NullMarked;
