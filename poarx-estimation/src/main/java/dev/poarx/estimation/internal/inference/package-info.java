/** The covariance of the estimates, and tests between models. */
@NullMarked
package dev.poarx.estimation.internal.inference;

import org.jspecify.annotations.NullMarked;
