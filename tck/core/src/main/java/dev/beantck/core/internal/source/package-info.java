/** Writes a scenario's beans as Java classes in a dialect. {@code BeanClass} gives their shape, and a style the rest. */
@NullMarked
package dev.beantck.core.internal.source;

import org.jspecify.annotations.NullMarked;
