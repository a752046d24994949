/** The loops over columns in which a fit spends its time. */
@NullMarked
package dev.poarx.estimation.internal.kernel;

import org.jspecify.annotations.NullMarked;
