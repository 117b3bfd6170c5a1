/** One run: it creates the container through the adapter, and sends it the steps of a scenario. */
@NullMarked
package dev.beantck.core.internal.run;

import org.jspecify.annotations.NullMarked;
