/** The adapter API. Start at {@link dev.beantck.core.ContainerAdapter}. */
@NullMarked
package dev.beantck.core;

import org.jspecify.annotations.NullMarked;
