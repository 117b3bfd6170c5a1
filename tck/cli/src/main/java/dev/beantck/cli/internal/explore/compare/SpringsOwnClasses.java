package dev.beantck.cli.internal.explore.compare;

import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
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
                        || (isConfiguration(bean, scenario) && showsClassOf(bean, scenario)));
    }

    private static boolean meetsSettersOfAService(Bean bean) {
        return bean.has(Key.IS) && (bean.has(Key.AUTOWIRE) || bean.has(Key.DEPENDENCY_CHECK));
    }

    private static boolean isConfiguration(Bean bean, Scenario scenario) {
        return scenario.ownedBy(bean).stream().anyMatch(owned -> owned.maker().isBeanMethod());
    }

    /** Spring replaces the class of a configuration bean by a subclass, which types and proxies give away. */
    private static boolean showsClassOf(Bean configuration, Scenario scenario) {
        Stream<Bean> proxied = scenario.beans().stream()
                .filter(other -> other.has(Key.IS))
                .flatMap(service -> service.values(Key.WATCHES).stream())
                .flatMap(name -> scenario.find(name).stream());
        Stream<Bean> askedForItsType = scenario.actions().stream()
                .filter(action -> action.verb() == Verb.TYPE_OF)
                .map(action -> scenario.bean(action.operand(0)));
        return Stream.concat(askedForItsType, proxied).anyMatch(configuration::equals)
                || scenario.beans().stream()
                        .flatMap(other -> other.callbacks().stream())
                        .anyMatch(SpringsOwnClasses::showsAType);
    }

    private static boolean showsAType(Callback callback) {
        return callback.isOf(Hooks.GIVEN_A_TYPE)
                && callback.actions().stream().anyMatch(action -> action.verb() == Verb.SHOW);
    }
}
