/** The values that a fit returns. */
@NullMarked
package dev.poarx.estimation.internal.result;

import org.jspecify.annotations.NullMarked;
