/** Makes a scenario smaller while its difference lasts. */
@NullMarked
package dev.beantck.cli.internal.explore.shrink;

import org.jspecify.annotations.NullMarked;
