/**
 * A container as people write it by hand, in three sizes and with faults that can be switched on. Its tests judge the
 * rules: they must pass what is sound, name what is not, and fail over nothing else.
 */
@NullMarked
package dev.beantck.small;

import org.jspecify.annotations.NullMarked;
