/** The order of bean processors, and the passes along them. */
@NullMarked
package dev.beantck.reference.internal.chain;

import org.jspecify.annotations.NullMarked;
