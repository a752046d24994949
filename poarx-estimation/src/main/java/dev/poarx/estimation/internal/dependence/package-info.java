/** The copula's likelihood given the margins, and the joint likelihood. */
@NullMarked
package dev.poarx.estimation.internal.dependence;

import org.jspecify.annotations.NullMarked;
