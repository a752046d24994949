/** The automatic choice of a model: its options and its result. */
@NullMarked
package dev.poarx.selection;

import org.jspecify.annotations.NullMarked;
