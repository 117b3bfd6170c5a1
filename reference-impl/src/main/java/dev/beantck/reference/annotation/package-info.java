/** The annotations that a context acts on when built with {@link dev.beantck.reference.ContextBuilder#annotations}. */
@NullMarked
package dev.beantck.reference.annotation;

import org.jspecify.annotations.NullMarked;
