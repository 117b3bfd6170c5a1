/** What a container holds: definitions, processors, singletons and scopes, and who depends on whom. */
@NullMarked
package dev.beantck.reference.internal.registry;

import org.jspecify.annotations.NullMarked;
