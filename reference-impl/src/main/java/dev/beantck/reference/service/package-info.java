/** Parts of a context's own machinery that an application may supply, each as a bean of a fixed name. */
@NullMarked
package dev.beantck.reference.service;

import org.jspecify.annotations.NullMarked;
