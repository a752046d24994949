/** JMH benchmarks. */
@NullMarked
package dev.poarx.bench;

import org.jspecify.annotations.NullMarked;
