/** Runs groups in order, and keeps one's failure from the others. */
@NullMarked
package dev.poarx.group.internal;

import org.jspecify.annotations.NullMarked;
