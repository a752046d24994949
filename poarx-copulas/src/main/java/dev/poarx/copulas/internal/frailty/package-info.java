/** Archimedean copulas in any dimension, as mixtures over a frailty. */
@NullMarked
package dev.poarx.copulas.internal.frailty;

import org.jspecify.annotations.NullMarked;
