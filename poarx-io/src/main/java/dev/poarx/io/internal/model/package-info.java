/** The model file format. */
@NullMarked
package dev.poarx.io.internal.model;

import org.jspecify.annotations.NullMarked;
