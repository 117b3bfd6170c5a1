/**
 * Not for users: the life of one bean, with a class for each phase. Begin at {@link
 * dev.beantck.reference.internal.bean.BeanLife}.
 */
@NullMarked
package dev.beantck.reference.internal.bean;

import org.jspecify.annotations.NullMarked;
