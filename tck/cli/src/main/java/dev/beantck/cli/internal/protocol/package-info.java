/** What passes between a command and its worker JVMs. */
@NullMarked
package dev.beantck.cli.internal.protocol;

import org.jspecify.annotations.NullMarked;
