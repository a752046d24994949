/** What a copula gets by default from its cdf alone. */
@NullMarked
package dev.poarx.family.internal.copula;

import org.jspecify.annotations.NullMarked;
