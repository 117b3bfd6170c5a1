package dev.beantck.cli.internal.explore.draft;

import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** A scenario that is being put together or taken apart. It need not be valid meanwhile. */
public final class ScenarioDraft {
    public final List<Feature> options = new ArrayList<>();
    public final List<Scenario.Tracing> tracing = new ArrayList<>();
    public final List<BeanDraft> beans = new ArrayList<>();
    public final List<Action> steps = new ArrayList<>();

    public ScenarioDraft() {}

    public ScenarioDraft(Scenario scenario) {
        options.addAll(scenario.options());
        tracing.addAll(scenario.tracing());
        scenario.beans().forEach(bean -> beans.add(new BeanDraft(bean)));
        steps.addAll(scenario.steps());
    }

    public BeanDraft add(BeanDraft bean) {
        beans.add(bean);
        return bean;
    }

    public Optional<BeanDraft> find(String name) {
        return beans.stream().filter(bean -> bean.name.equals(name)).findFirst();
    }

    public List<BeanDraft> beans(Predicate<Bean> wanted) {
        return beans.stream().filter(bean -> wanted.test(bean.toBean())).toList();
    }

    public Scenario toScenario() {
        return new Scenario(
                options, tracing, beans.stream().map(BeanDraft::toBean).toList(), steps);
    }
}
