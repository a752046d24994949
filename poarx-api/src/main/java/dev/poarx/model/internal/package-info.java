/** What a model stores. */
@NullMarked
package dev.poarx.model.internal;

import org.jspecify.annotations.NullMarked;
