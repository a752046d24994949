/** The model as a process: its equations, and the recursion that runs them row by row. */
@NullMarked
package dev.poarx.estimation.internal.process;

import org.jspecify.annotations.NullMarked;
