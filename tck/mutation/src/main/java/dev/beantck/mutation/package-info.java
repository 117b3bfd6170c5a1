/** Measures the catalogue: PIT plants faults in a container, one at a time, and the rules are the only tests. */
@NullMarked
package dev.beantck.mutation;

import org.jspecify.annotations.NullMarked;
