/** Groups of options that several commands share. */
@NullMarked
package dev.beantck.cli.internal.options;

import org.jspecify.annotations.NullMarked;
