/** What a context adds to a container: {@link dev.beantck.reference.internal.context.Refresh}, events, start and stop. */
@NullMarked
package dev.beantck.reference.internal.context;

import org.jspecify.annotations.NullMarked;
