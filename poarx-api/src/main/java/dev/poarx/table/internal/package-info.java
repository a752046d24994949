/** Compact storage and calendar arithmetic behind tables. */
@NullMarked
package dev.poarx.table.internal;

import org.jspecify.annotations.NullMarked;
