/** The implementation, which no program should use. {@link dev.beantck.reference.internal.Assembly} shows its parts. */
@NullMarked
package dev.beantck.reference.internal;

import org.jspecify.annotations.NullMarked;
