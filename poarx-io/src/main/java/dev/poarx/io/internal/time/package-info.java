/** Gives each row its time and its place on a regular grid. */
@NullMarked
package dev.poarx.io.internal.time;

import org.jspecify.annotations.NullMarked;
