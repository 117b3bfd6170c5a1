/** The failures that a container's author has accepted, and their file. */
@NullMarked
package dev.beantck.core.internal.known;

import org.jspecify.annotations.NullMarked;
