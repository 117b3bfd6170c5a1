/** Records the trace and the outcome of a run. */
@NullMarked
package dev.beantck.core.internal.recording;

import org.jspecify.annotations.NullMarked;
