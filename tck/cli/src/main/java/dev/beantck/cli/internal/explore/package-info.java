/**
 * Finds differences between two targets that no rule foresaw: generates scenarios, runs them on both, shrinks what
 * differs and writes it down as rule files. Start reading at {@code Exploration}.
 */
@NullMarked
package dev.beantck.cli.internal.explore;

import org.jspecify.annotations.NullMarked;
