/** Finds lifecycle mistakes in compiled classes. */
@NullMarked
package dev.beantck.app.internal.pitfalls;

import org.jspecify.annotations.NullMarked;
