/** Prepares scenarios for one adapter, and runs each within its time limit. */
@NullMarked
package dev.beantck.core.internal.runner;

import org.jspecify.annotations.NullMarked;
