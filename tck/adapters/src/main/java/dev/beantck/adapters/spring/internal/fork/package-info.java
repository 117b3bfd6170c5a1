/** Makes the Spring adapter speak a fork's names, by loading a copy of its classes in which they are replaced. */
@NullMarked
package dev.beantck.adapters.spring.internal.fork;

import org.jspecify.annotations.NullMarked;
