/** Writes the Java source of probe classes for a scenario and a dialect. */
@NullMarked
package dev.beantck.core.internal.source;

import org.jspecify.annotations.NullMarked;
