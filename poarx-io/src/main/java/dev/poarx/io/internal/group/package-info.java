/** Files with a model for each group, and the journal from which a killed run resumes. */
@NullMarked
package dev.poarx.io.internal.group;

import org.jspecify.annotations.NullMarked;
