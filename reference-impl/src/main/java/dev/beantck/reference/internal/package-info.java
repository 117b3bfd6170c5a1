/** Not for users: helpers that the other internal packages share. */
@NullMarked
package dev.beantck.reference.internal;

import org.jspecify.annotations.NullMarked;
