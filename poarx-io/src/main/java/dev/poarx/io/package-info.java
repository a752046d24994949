/** Reading tables, and saving and loading models. */
@NullMarked
package dev.poarx.io;

import org.jspecify.annotations.NullMarked;
