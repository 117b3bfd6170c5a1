/**
 * Writes a rule as a small Maven project that prints the rule's trace: for Spring in plain Java, and for the reference
 * container through the kit. Start reading at {@code Reproducer}.
 */
@NullMarked
package dev.beantck.cli.internal.export;

import org.jspecify.annotations.NullMarked;
