/** Finds and calls the members of a bean's class. Nothing here knows of a container. */
@NullMarked
package dev.beantck.reference.internal.reflect;

import org.jspecify.annotations.NullMarked;
