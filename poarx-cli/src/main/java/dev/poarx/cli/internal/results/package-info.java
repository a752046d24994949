/** What each command prints, in each format. */
@NullMarked
package dev.poarx.cli.internal.results;

import org.jspecify.annotations.NullMarked;
