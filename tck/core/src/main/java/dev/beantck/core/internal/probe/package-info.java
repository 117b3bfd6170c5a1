/** What a probe does when the container calls it. */
@NullMarked
package dev.beantck.core.internal.probe;

import org.jspecify.annotations.NullMarked;
