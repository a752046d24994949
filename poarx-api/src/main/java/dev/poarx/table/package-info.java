/** Tables of counts and covariates, and the regular times of their rows. */
@NullMarked
package dev.poarx.table;

import org.jspecify.annotations.NullMarked;
