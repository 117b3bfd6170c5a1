/** Groups differences into findings, and writes them as rule files. */
@NullMarked
package dev.beantck.cli.internal.explore.finding;

import org.jspecify.annotations.NullMarked;
