/**
 * Writes a rule as a small Maven project in plain Java, which needs nothing but the container and prints the rule's
 * trace. Start reading at {@code Reproducer}.
 */
@NullMarked
package dev.beantck.cli.internal.export;

import org.jspecify.annotations.NullMarked;
