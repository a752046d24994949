/** The extension points: count distributions and copulas. */
@NullMarked
package dev.poarx.family;

import org.jspecify.annotations.NullMarked;
