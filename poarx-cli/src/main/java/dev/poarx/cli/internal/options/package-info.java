/** Options that several commands share. */
@NullMarked
package dev.poarx.cli.internal.options;

import org.jspecify.annotations.NullMarked;
