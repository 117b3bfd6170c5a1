package dev.beantck.cli.internal.explore.draft;

import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Consistency;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Need.Via;
import dev.beantck.fixtures.internal.model.Options;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trait;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Whether a scenario is fit to explore: a rule file can hold it, its probes compile, and no run of it depends on luck. */
public final class Validity {
    private Validity() {}

    public static boolean holds(Scenario scenario) {
        return !scenario.steps().isEmpty()
                && Options.goTogether(scenario.options())
                && References.resolveIn(scenario)
                && scenario.beans().stream()
                        .allMatch(bean -> hasSoundClass(bean)
                                && Consistency.problemOf(bean, scenario).isEmpty())
                && scenario.actions().stream()
                        .allMatch(action ->
                                Consistency.problemOf(action, scenario).isEmpty())
                && scenario.beans().stream().noneMatch(Validity::overridesWhatItDoesNotMake)
                && !usesTimeOrThreads(scenario)
                && (!waitsForStops(scenario) || scenario.options().contains(Feature.SHORT_STOP_TIMEOUT));
    }

    /** The order of reflection differs between JVMs, so a class has at most one annotated method of each kind. */
    public static boolean hasSoundClass(Bean bean) {
        Set<String> taken = new HashSet<>();
        for (Callback callback : bean.callbacks()) {
            for (Hook hook : callback.hooks()) {
                String place = Hooks.ANNOTATED.contains(hook) && callback.inSuperclass() ? "super " : "";
                if (!taken.add(place + hook.name().replace("JAVAX_", ""))) {
                    return false;
                }
            }
            if (!taken.add(callback.name()) || !suits(callback) || isOverriddenBadly(callback, bean)) {
                return false;
            }
        }
        if (bean.callback(Hook.INJECT_CONTAINER).isPresent()) {
            taken.add("injected false");
        }
        return bean.needs(Via.METHOD).stream().allMatch(need -> taken.add("injected " + need.inSuperclass()));
    }

    /** Whether a stop callback may stay out, for which a context would wait until its timeout. */
    public static boolean waitsForStops(Scenario scenario) {
        return scenario.beans().stream()
                .filter(bean -> bean.hasAny(Hooks.SMART))
                .flatMap(bean -> bean.callbacks().stream())
                .anyMatch(callback -> !callback.actions().isEmpty() && callback.isOf(Hooks.STOPPING));
    }

    /** A container can inject methods only into what it constructs, and rejects any other such definition at once. */
    private static boolean overridesWhatItDoesNotMake(Bean bean) {
        return bean.has(Key.MADE_BY) && (bean.has(Key.LOOKS_UP) || bean.has(Key.REPLACED_BY));
    }

    private static boolean suits(Callback callback) {
        if (!callback.isUsual() && !Hooks.OF_METHODS.all().containsAll(callback.hooks())) {
            return false;
        }
        Hook hook = callback.isUsual() ? callback.hooks().get(0) : Hook.INIT_METHOD;
        boolean hasSubjects = Hooks.OF_PROCESSORS.contains(hook) || Hooks.OF_LISTENERS.contains(hook);
        return callback.actions().stream()
                .allMatch(action -> action.verb().suits(hook)
                        && (hasSubjects || action.onlyFor().isEmpty()));
    }

    /** Java lets no method be less visible than the one that it overrides. */
    private static boolean isOverriddenBadly(Callback inherited, Bean bean) {
        return inherited.inSuperclass()
                && bean.callbacks().stream()
                        .anyMatch(own -> own.name().equals(inherited.simpleName())
                                && own.visibility().isNarrowerThan(inherited.visibility()));
    }

    private static boolean usesTimeOrThreads(Scenario scenario) {
        List<Enum<?>> words = scenario.words();
        return words.stream().anyMatch(Trait.TIMED::isOf) || (words.contains(Key.ASYNC) && words.contains(Verb.CALL));
    }
}
