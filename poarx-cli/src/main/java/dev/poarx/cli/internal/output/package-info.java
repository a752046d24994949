/** Writers of text, JSON and CSV, which know nothing of models. */
@NullMarked
package dev.poarx.cli.internal.output;

import org.jspecify.annotations.NullMarked;
