/** Turns the covariates of a formula into columns of numbers. */
@NullMarked
package dev.poarx.estimation.internal.design;

import org.jspecify.annotations.NullMarked;
