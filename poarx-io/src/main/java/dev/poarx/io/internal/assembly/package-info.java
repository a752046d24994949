/** Puts rows in time order, and deals with gaps, repeats, keys and groups. */
@NullMarked
package dev.poarx.io.internal.assembly;

import org.jspecify.annotations.NullMarked;
