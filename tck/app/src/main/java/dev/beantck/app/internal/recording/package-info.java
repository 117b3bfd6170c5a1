/** Watches a context start. This code runs inside every test context, so it only takes notes and judges nothing. */
@NullMarked
package dev.beantck.app.internal.recording;

import org.jspecify.annotations.NullMarked;
