/** One model for each of many stores, districts or other groups. */
@NullMarked
package dev.poarx.group;

import org.jspecify.annotations.NullMarked;
