/** Runs the same rules on several targets at once. */
@NullMarked
package dev.beantck.cli.internal.runs;

import org.jspecify.annotations.NullMarked;
