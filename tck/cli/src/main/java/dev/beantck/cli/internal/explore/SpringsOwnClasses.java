package dev.beantck.cli.internal.explore;

import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
import dev.beantck.fixtures.internal.model.Words;
import java.util.Collections;
import java.util.EnumSet;
import java.util.stream.Stream;

/**
 * Scenarios whose trace shows how Spring's own classes are built, and not what the lifecycle does. Like exception
 * types, they count only between builds of Spring.
 */
final class SpringsOwnClasses {
    private SpringsOwnClasses() {}

    static boolean showIn(Scenario scenario) {
        return scenario.beans().stream()
                .anyMatch(bean -> meetsSettersOfAService(bean)
                        || inheritsSpringsMethodName(bean, scenario)
                        || (isConfiguration(bean, scenario) && showsClassOf(bean, scenario)));
    }

    private static boolean meetsSettersOfAService(Bean bean) {
        return bean.has(Key.IS) && (bean.has(Key.AUTOWIRE) || bean.has(Key.DEPENDENCY_CHECK));
    }

    /** Only in Spring does an inherited method name such as {@code afterPropertiesSet} meet the child's interface. */
    private static boolean inheritsSpringsMethodName(Bean bean, Scenario scenario) {
        return bean.has(Key.PARENT)
                && scenario.beans().stream()
                        .flatMap(other -> other.callbacks().stream())
                        .anyMatch(method -> !method.isUsual()
                                && Stream.of(Hook.AFTER_PROPERTIES_SET, Hook.DESTROY)
                                        .anyMatch(hook -> bean.hooks().contains(hook)
                                                && Words.of(hook).equals(method.simpleName())));
    }

    private static boolean isConfiguration(Bean bean, Scenario scenario) {
        return scenario.ownedBy(bean).stream().anyMatch(owned -> owned.maker().isBeanMethod());
    }

    /** Spring replaces the class of a configuration bean by a subclass, which types and proxies give away. */
    private static boolean showsClassOf(Bean configuration, Scenario scenario) {
        return scenario.actions().stream()
                        .anyMatch(action -> action.verb() == Verb.TYPE_OF
                                && scenario.bean(action.operand(0)).equals(configuration))
                || scenario.beans().stream()
                        .anyMatch(other -> other.has(Key.IS) && other.is(Key.WATCHES, configuration.name()))
                || scenario.beans().stream()
                        .flatMap(other -> other.callbacks().stream())
                        .anyMatch(SpringsOwnClasses::showsAType);
    }

    private static boolean showsAType(Callback callback) {
        return !Collections.disjoint(callback.hooks(), EnumSet.range(Hook.BEFORE_INSTANTIATION, Hook.MERGED_DEFINITION))
                && callback.actions().stream().anyMatch(action -> action.verb() == Verb.SHOW);
    }
}
