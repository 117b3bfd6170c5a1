/** Finds beans by type, and chooses among them. */
@NullMarked
package dev.beantck.reference.internal.autowire;

import org.jspecify.annotations.NullMarked;
