/** The life of one bean, in {@link dev.beantck.reference.internal.creation.BeanLife}, and each step of it. */
@NullMarked
package dev.beantck.reference.internal.creation;

import org.jspecify.annotations.NullMarked;
