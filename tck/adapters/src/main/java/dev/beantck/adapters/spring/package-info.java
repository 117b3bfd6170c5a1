/** Adapters for Spring, and for containers that use Spring's types. */
@NullMarked
package dev.beantck.adapters.spring;

import org.jspecify.annotations.NullMarked;
