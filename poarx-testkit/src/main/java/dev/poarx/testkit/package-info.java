/** Contract tests that the author of a family inherits. */
@NullMarked
package dev.poarx.testkit;

import org.jspecify.annotations.NullMarked;
