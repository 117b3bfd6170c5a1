/** Interfaces through which an object takes part in the lifecycle of other beans, or in the start of a context. */
@NullMarked
package dev.beantck.reference.processor;

import org.jspecify.annotations.NullMarked;
