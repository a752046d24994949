/** Runs a command for each group of --by, and prints the results as one. */
@NullMarked
package dev.poarx.cli.internal.groups;

import org.jspecify.annotations.NullMarked;
