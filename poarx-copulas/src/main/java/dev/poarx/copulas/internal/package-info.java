/** The shipped copulas and their Guice modules. */
@NullMarked
package dev.poarx.copulas.internal;

import org.jspecify.annotations.NullMarked;
