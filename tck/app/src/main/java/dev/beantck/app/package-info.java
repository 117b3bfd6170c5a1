/** What an application's tests call: {@link GuardLifecycle}, {@link LifecycleGuard} and {@link LifecyclePitfalls}. */
@NullMarked
package dev.beantck.app;

import org.jspecify.annotations.NullMarked;
