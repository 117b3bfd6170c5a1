/** Interfaces through which a bean takes part in its own lifecycle. */
@NullMarked
package dev.beantck.reference.callback;

import org.jspecify.annotations.NullMarked;
