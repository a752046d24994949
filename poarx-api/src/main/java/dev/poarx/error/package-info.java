/** The exceptions that poarx throws. */
@NullMarked
package dev.poarx.error;

import org.jspecify.annotations.NullMarked;
