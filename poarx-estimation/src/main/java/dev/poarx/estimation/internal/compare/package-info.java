/** Tests between nested models. */
@NullMarked
package dev.poarx.estimation.internal.compare;

import org.jspecify.annotations.NullMarked;
