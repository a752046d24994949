/** The command line's entry point. */
@NullMarked
package dev.poarx.cli.internal;

import org.jspecify.annotations.NullMarked;
