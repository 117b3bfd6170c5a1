/** Not for users: what a container remembers. Safe for concurrent use; no callback runs under one of its locks. */
@NullMarked
package dev.beantck.reference.internal.state;

import org.jspecify.annotations.NullMarked;
