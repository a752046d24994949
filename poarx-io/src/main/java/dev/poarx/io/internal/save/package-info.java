/** Writing files so that a failure loses nothing. */
@NullMarked
package dev.poarx.io.internal.save;

import org.jspecify.annotations.NullMarked;
