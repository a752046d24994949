/** The shipped count distributions and their Guice modules. */
@NullMarked
package dev.poarx.marginals.internal;

import org.jspecify.annotations.NullMarked;
