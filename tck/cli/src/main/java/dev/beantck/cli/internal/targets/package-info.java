/** From a target's name to an adapter and a class path. */
@NullMarked
package dev.beantck.cli.internal.targets;

import org.jspecify.annotations.NullMarked;
