/** Runs scenarios on two targets, and says how their traces differ. */
@NullMarked
package dev.beantck.cli.internal.explore.compare;

import org.jspecify.annotations.NullMarked;
