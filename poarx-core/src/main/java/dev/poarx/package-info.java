/** The front door: start with {@link dev.poarx.Poarx}. */
@NullMarked
package dev.poarx;

import org.jspecify.annotations.NullMarked;
