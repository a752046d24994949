/** Binds families by name in Guice. */
@NullMarked
package dev.poarx.guice;

import org.jspecify.annotations.NullMarked;
