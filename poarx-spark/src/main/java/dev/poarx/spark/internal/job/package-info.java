/** The job for spark-submit. */
@NullMarked
package dev.poarx.spark.internal.job;

import org.jspecify.annotations.NullMarked;
