/** The suite that a container's own build extends: {@link dev.beantck.junit.LifecycleSuite}. */
@NullMarked
package dev.beantck.junit;

import org.jspecify.annotations.NullMarked;
