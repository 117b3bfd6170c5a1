/** Compiles probe classes in batches, and caches them by content. */
@NullMarked
package dev.beantck.core.internal.compile;

import org.jspecify.annotations.NullMarked;
