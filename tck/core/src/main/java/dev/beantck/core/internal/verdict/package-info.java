/** Compares traces and explains the result. */
@NullMarked
package dev.beantck.core.internal.verdict;

import org.jspecify.annotations.NullMarked;
