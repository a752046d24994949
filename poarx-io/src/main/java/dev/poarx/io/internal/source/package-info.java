/** Turns bytes, workbooks and lists into rows of text cells. */
@NullMarked
package dev.poarx.io.internal.source;

import org.jspecify.annotations.NullMarked;
