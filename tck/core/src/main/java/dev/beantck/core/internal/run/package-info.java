/** Runs a scenario on a container and records its trace. */
@NullMarked
package dev.beantck.core.internal.run;

import org.jspecify.annotations.NullMarked;
