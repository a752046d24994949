/** What to fit: formulas, families and the rules for the first rows. */
@NullMarked
package dev.poarx.spec;

import org.jspecify.annotations.NullMarked;
