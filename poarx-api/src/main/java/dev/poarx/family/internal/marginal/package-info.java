/** What a marginal's default methods are made of. */
@NullMarked
package dev.poarx.family.internal.marginal;

import org.jspecify.annotations.NullMarked;
