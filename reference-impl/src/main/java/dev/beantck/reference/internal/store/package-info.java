/** The singletons that exist or are under way, who depends on whom, and their destruction. */
@NullMarked
package dev.beantck.reference.internal.store;

import org.jspecify.annotations.NullMarked;
