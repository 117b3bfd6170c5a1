/** Turns a recording into text that is the same on every run and machine. */
@NullMarked
package dev.beantck.app.internal.trace;

import org.jspecify.annotations.NullMarked;
