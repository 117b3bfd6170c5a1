package dev.beantck.cli.internal.explore.compare;

import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Which beans of a scenario may be asked for while another is being created. */
record NeedsGraph(Scenario scenario) {

    /** Whether any number of such steps lead from one of the first beans to the last. */
    static boolean leads(Stream<Bean> from, Function<Bean, Stream<Bean>> step, Bean to) {
        List<Bean> reached = new ArrayList<>(from.toList());
        for (int i = 0; i < reached.size(); i++) {
            reached.addAll(step.apply(reached.get(i))
                    .filter(next -> !reached.contains(next))
                    .toList());
        }
        return reached.contains(to);
    }

    boolean isInCycle(Bean bean) {
        return leads(neededBy(bean), this::neededBy, bean);
    }

    Stream<Bean> neededBy(Bean bean) {
        Stream<Bean> injected = Stream.concat(Stream.of(bean), named(bean, Key.PARENT))
                .flatMap(holder -> holder.needs().stream())
                .map(Need::target)
                .flatMap(this::sourcesOf);
        return Stream.of(
                        injected,
                        named(bean, Key.OWNER),
                        named(bean, Key.DEPENDS_ON),
                        lookedUpBy(bean),
                        lookedUpByProcessors())
                .flatMap(beans -> beans);
    }

    Stream<Bean> lookedUpByProcessors() {
        return scenario.beans().stream()
                .filter(bean -> bean.hasAny(Hooks.OF_PROCESSORS))
                .flatMap(this::lookedUpBy);
    }

    Stream<Bean> lookedUpBy(Bean bean) {
        List<String> listeners = scenario.beans().stream()
                .filter(other -> other.hasAny(Hooks.OF_LISTENERS))
                .map(Bean::name)
                .toList();
        return bean.callbacks().stream()
                .flatMap(callback -> callback.actions().stream())
                .filter(action -> action.verb().isCommand())
                .flatMap(action -> (action.verb() == Verb.PUBLISH ? listeners : action.operands()).stream())
                .flatMap(this::sourcesOf);
    }

    Stream<Bean> named(Bean bean, Key key) {
        return bean.values(key).stream().flatMap(this::sourcesOf);
    }

    /** The bean, and the factory beans that make it. */
    private Stream<Bean> sourcesOf(String name) {
        return Stream.concat(
                scenario.find(name).stream(), scenario.beans().stream().filter(bean -> bean.is(Key.PRODUCT, name)));
    }
}
