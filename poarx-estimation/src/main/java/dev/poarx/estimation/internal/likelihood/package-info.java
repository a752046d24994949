/** Likelihoods and their derivatives, computed in passes over whole columns. */
@NullMarked
package dev.poarx.estimation.internal.likelihood;

import org.jspecify.annotations.NullMarked;
