/** What beans are called, and what their definitions say once inheritance is applied. */
@NullMarked
package dev.beantck.reference.internal.definition;

import org.jspecify.annotations.NullMarked;
