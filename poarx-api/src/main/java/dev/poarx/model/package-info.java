/** Fitted models, and the results of fitting and comparing them. */
@NullMarked
package dev.poarx.model;

import org.jspecify.annotations.NullMarked;
