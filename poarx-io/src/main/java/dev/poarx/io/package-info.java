/** Reads tables and reads and writes model files. */
@NullMarked
package dev.poarx.io;

import org.jspecify.annotations.NullMarked;
