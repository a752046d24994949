/** One class for each command: its options, and its calls of the Java API. */
@NullMarked
package dev.poarx.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
