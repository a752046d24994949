/** The HTML report: Java decides what it says and draws, and the resources lay that out. */
@NullMarked
package dev.poarx.cli.internal.report;

import org.jspecify.annotations.NullMarked;
