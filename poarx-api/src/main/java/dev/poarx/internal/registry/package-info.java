/** The families that are installed. */
@NullMarked
package dev.poarx.internal.registry;

import org.jspecify.annotations.NullMarked;
