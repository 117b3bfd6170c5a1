/** Compares a trace with its approved file. */
@NullMarked
package dev.beantck.app.internal.approval;

import org.jspecify.annotations.NullMarked;
