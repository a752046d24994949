/** Jobs of many refits: folds, rolling origins and the bootstrap. */
@NullMarked
package dev.poarx.forecast.internal.validation;

import org.jspecify.annotations.NullMarked;
