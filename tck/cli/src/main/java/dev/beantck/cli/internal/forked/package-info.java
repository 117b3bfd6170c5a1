/** What runs inside a worker JVM. */
@NullMarked
package dev.beantck.cli.internal.forked;

import org.jspecify.annotations.NullMarked;
