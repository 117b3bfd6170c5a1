/** The report as one self-contained page. The records here are what {@code page.mustache} shows. */
@NullMarked
package dev.beantck.cli.internal.html;

import org.jspecify.annotations.NullMarked;
