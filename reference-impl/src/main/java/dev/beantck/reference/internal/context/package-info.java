/**
 * Not for users: the life of a context, from refresh to close. Begin at {@link
 * dev.beantck.reference.internal.context.BeanContext}.
 */
@NullMarked
package dev.beantck.reference.internal.context;

import org.jspecify.annotations.NullMarked;
