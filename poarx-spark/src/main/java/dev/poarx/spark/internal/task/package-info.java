/** What runs on the executors, and what is shipped to them. */
@NullMarked
package dev.poarx.spark.internal.task;

import org.jspecify.annotations.NullMarked;
