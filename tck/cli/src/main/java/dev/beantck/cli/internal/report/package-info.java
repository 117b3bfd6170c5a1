/** Results as text for people and as files for tools. */
@NullMarked
package dev.beantck.cli.internal.report;

import org.jspecify.annotations.NullMarked;
