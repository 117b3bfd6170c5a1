/** The processors that act on annotations. */
@NullMarked
package dev.beantck.reference.internal.annotation;

import org.jspecify.annotations.NullMarked;
