/**
 * Not for users: the processors that give annotations their meaning. They are ordinary beans with an ordinary place in
 * the chain, which is why a bean created too early, or a null answer further up, goes without them.
 */
@NullMarked
package dev.beantck.reference.internal.annotation;

import org.jspecify.annotations.NullMarked;
