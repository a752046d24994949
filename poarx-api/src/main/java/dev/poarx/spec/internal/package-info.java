/** The formula language. */
@NullMarked
package dev.poarx.spec.internal;

import org.jspecify.annotations.NullMarked;
