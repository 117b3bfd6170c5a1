/** Runs scenarios in worker JVMs, so that no container can harm the command or another rule. */
@NullMarked
package dev.beantck.cli.internal.worker;

import org.jspecify.annotations.NullMarked;
