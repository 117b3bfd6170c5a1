/** Writes the pages under {@code docs} that come from the catalogue and the model, and keeps them current. */
@NullMarked
package dev.beantck.core.docs;

import org.jspecify.annotations.NullMarked;
