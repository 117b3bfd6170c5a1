/** The commands. Each reads rules, runs them on targets and reports. */
@NullMarked
package dev.beantck.cli.internal.commands;

import org.jspecify.annotations.NullMarked;
