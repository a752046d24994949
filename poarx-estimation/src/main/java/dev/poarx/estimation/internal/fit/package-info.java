/** The estimator and its results. */
@NullMarked
package dev.poarx.estimation.internal.fit;

import org.jspecify.annotations.NullMarked;
