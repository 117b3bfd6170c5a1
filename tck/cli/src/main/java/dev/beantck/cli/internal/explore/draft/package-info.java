/** Scenarios that are being put together or taken apart, and what makes one fit to explore. */
@NullMarked
package dev.beantck.cli.internal.explore.draft;

import org.jspecify.annotations.NullMarked;
