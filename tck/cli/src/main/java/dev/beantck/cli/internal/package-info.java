/** The entry point of the command line. */
@NullMarked
package dev.beantck.cli.internal;

import org.jspecify.annotations.NullMarked;
