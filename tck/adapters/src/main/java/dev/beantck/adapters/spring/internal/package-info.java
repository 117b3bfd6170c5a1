/** Drives whichever Spring is on the class path. Compiled against the newest release, it must link against every one from 4.3 on, so a newer API is called only for a feature that the release has. */
@NullMarked
package dev.beantck.adapters.spring.internal;

import org.jspecify.annotations.NullMarked;
