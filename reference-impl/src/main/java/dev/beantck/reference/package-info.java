/**
 * A bean container with the lifecycle of Spring 7.1 and none of its code. Describe beans with {@link
 * dev.beantck.reference.Definition}, and run them in a {@link dev.beantck.reference.Context} or in a bare {@link
 * dev.beantck.reference.Container}.
 */
@NullMarked
package dev.beantck.reference;

import org.jspecify.annotations.NullMarked;
