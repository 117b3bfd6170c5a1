/** Draws random scenarios. Start reading at {@code Generator}. */
@NullMarked
package dev.beantck.cli.internal.explore.generate;

import org.jspecify.annotations.NullMarked;
