/** What a dialect maps, and what a scenario needs of it. */
@NullMarked
package dev.beantck.core.internal.dialect;

import org.jspecify.annotations.NullMarked;
