/** The user's cache folder. Losing or damaging anything in it costs time and changes nothing else. */
@NullMarked
package dev.beantck.cli.internal.cache;

import org.jspecify.annotations.NullMarked;
