/** The adapter for the reference container. It uses the adapter API and the container's public types, and no more. */
@NullMarked
package dev.beantck.adapters.reference;

import org.jspecify.annotations.NullMarked;
