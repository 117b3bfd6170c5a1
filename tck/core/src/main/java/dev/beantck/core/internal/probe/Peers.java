package dev.beantck.core.internal.probe;

import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Deals out the parts of a scenario's peers: the first that the container calls plays the first, and so on. */
public final class Peers {
    private final Scenario scenario;
    private final List<String> parts;
    private final List<String> inOrderOfCalls = new ArrayList<>();

    public Peers(Scenario scenario) {
        this.scenario = scenario;
        this.parts = scenario.leeway().peers();
    }

    /** The bean whose name and actions the given one has, now that it is being called. */
    synchronized Bean partOf(Bean called) {
        if (!parts.contains(called.name())) {
            return called;
        }
        if (!inOrderOfCalls.contains(called.name())) {
            inOrderOfCalls.add(called.name());
        }
        return scenario.bean(parts.get(inOrderOfCalls.indexOf(called.name())));
    }

    /** The label of an instance of the bean, under the name of its part if it has one. */
    synchronized String renamed(String label, Bean bean) {
        return inOrderOfCalls.contains(bean.name())
                ? label.replaceFirst(Pattern.quote(bean.name()), partOf(bean).name())
                : label;
    }
}
