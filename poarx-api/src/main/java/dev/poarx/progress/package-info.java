/** Reports on long jobs. */
@NullMarked
package dev.poarx.progress;

import org.jspecify.annotations.NullMarked;
