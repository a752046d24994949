/** What the user has said about a table, and the limits on its size. */
@NullMarked
package dev.poarx.io.internal.settings;

import org.jspecify.annotations.NullMarked;
