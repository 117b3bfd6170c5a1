package dev.beantck.cli.internal.explore;

import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A scenario that is being put together or taken apart. It need not be valid meanwhile. */
final class Sketch {
    final List<Feature> options = new ArrayList<>();
    final List<Scenario.Tracing> tracing = new ArrayList<>();
    final List<Draft> beans = new ArrayList<>();
    final List<Action> steps = new ArrayList<>();

    Sketch() {}

    Sketch(Scenario scenario) {
        options.addAll(scenario.options());
        tracing.addAll(scenario.tracing());
        scenario.beans().forEach(bean -> beans.add(new Draft(bean)));
        steps.addAll(scenario.steps());
    }

    Draft add(Draft bean) {
        beans.add(bean);
        return bean;
    }

    Optional<Draft> find(String name) {
        return beans.stream().filter(bean -> bean.name.equals(name)).findFirst();
    }

    List<Draft> beans(Predicate<Bean> wanted) {
        return beans.stream().filter(bean -> wanted.test(bean.toBean())).toList();
    }

    Scenario toScenario() {
        return new Scenario(options, tracing, beans.stream().map(Draft::toBean).toList(), steps);
    }
}
