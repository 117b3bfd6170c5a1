/** The bare container: from a request to an instance of the right scope. */
@NullMarked
package dev.beantck.reference.internal.container;

import org.jspecify.annotations.NullMarked;
