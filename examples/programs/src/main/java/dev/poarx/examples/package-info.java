/** Programs that use poarx as a library. */
@NullMarked
package dev.poarx.examples;

import org.jspecify.annotations.NullMarked;
