/** Choices that a table reader offers. */
@NullMarked
package dev.poarx.io.option;

import org.jspecify.annotations.NullMarked;
