/** Finds an adapter's mistakes before any rule runs, and puts them in its author's words. */
@NullMarked
package dev.beantck.core.internal.selfcheck;

import org.jspecify.annotations.NullMarked;
