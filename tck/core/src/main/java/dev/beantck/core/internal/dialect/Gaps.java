package dev.beantck.core.internal.dialect;

import dev.beantck.core.ContextEvent;
import dev.beantck.core.Mark;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.Service;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Facts;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trait;
import dev.beantck.fixtures.internal.model.Verb;
import dev.beantck.fixtures.internal.model.Words;
import java.lang.annotation.ElementType;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;

/** Works out what a scenario needs and an adapter has not declared. No rule lists its needs by hand. */
public final class Gaps {
    private static final Set<Need.Via> BY_TYPE = Set.of(Need.Via.FIELD, Need.Via.OPTIONAL, Need.Via.METHOD);

    private final Bindings bindings;
    private final Set<Feature> features;
    private final SortedSet<String> missing = new TreeSet<>();

    private Gaps(Bindings bindings, Set<Feature> features) {
        this.bindings = bindings;
        this.features = features;
    }

    /** What is missing, sorted, each named as an adapter would declare it: {@code Hook.AFTER_INIT}. */
    public static List<String> between(
            Scenario scenario, Bindings bindings, Set<Feature> features, boolean detectsProcessors) {
        Gaps gaps = new Gaps(bindings, features);
        scenario.options().forEach(gaps::require);
        scenario.words().forEach(gaps::checkWord);
        gaps.requireIf(scenario.hasParentContainer(), Feature.HIERARCHIES);
        gaps.requireIf(scenario.tracing().contains(Scenario.Tracing.CAUSES), Feature.FAILURE_KINDS);
        gaps.requireIf(scenario.tracing().contains(Scenario.Tracing.WARNINGS), Feature.WARNINGS);
        gaps.requireIf(callsEarly(scenario), Feature.EARLY_CALLS);
        gaps.requireIf(!scenario.leeway().added().isEmpty(), Feature.ADD_PROCESSORS);
        if (!detectsProcessors && needsDetection(scenario)) {
            gaps.missing.add("ContainerAdapter.detectsProcessors");
        }
        scenario.actions().forEach(gaps::checkAction);
        for (Bean bean : scenario.beans()) {
            gaps.checkSettings(bean);
            gaps.checkEvents(bean);
            if (scenario.tracing().contains(Scenario.Tracing.NAMES)) {
                bean.hooks().forEach(gaps::checkTakesName);
            }
            bean.callbacks().forEach(gaps::checkAnswers);
            bean.needs().forEach(gaps::checkNeed);
            gaps.checkSharedSlots(bean);
            gaps.checkRivals(bean, scenario);
        }
        return List.copyOf(gaps.missing);
    }

    private static boolean needsDetection(Scenario scenario) {
        return !scenario.options().contains(Feature.BARE_FACTORY)
                && scenario.beans().stream()
                        .anyMatch(bean -> bean.hasAny(Hooks.OF_PROCESSORS) && !bean.is(Key.DEFINED, "false"));
    }

    private static boolean callsEarly(Scenario scenario) {
        return !scenario.leeway().added().isEmpty()
                || scenario.steps().stream().limit(1).anyMatch(step -> step.verb() != Verb.START)
                || scenario.beans().stream()
                        .flatMap(bean -> bean.callbacks().stream())
                        .flatMap(callback -> callback.actions().stream())
                        .map(Action::verb)
                        .anyMatch(verb -> verb.isCommand() || Trait.CALLS_THE_CONTAINER.isOf(verb));
    }

    private void checkWord(Enum<?> word) {
        Facts.of(word).all(Feature.class).forEach(this::require);
        if (word instanceof Hook hook) {
            note(Hooks.PLAIN.contains(hook) || bindings.of(hook).isPresent(), hook);
        } else if (word instanceof Service service) {
            note(bindings.of(service).isPresent(), service);
        } else if (word instanceof Maker maker
                && maker.isBeanMethod()
                && bindings.beanMethodAnnotations().isEmpty()) {
            missing.add("Dialect.beanMethods");
        }
    }

    private void checkAction(Action action) {
        if (action.verb() == Verb.EDIT) {
            checkSetting(Words.constant(Key.class, action.operand(1)), List.of(action.operand(2)));
        }
    }

    private void checkSettings(Bean bean) {
        bean.settings().forEach(this::checkSetting);
        if (bean.is(Key.ASYNC)) {
            require(Mark.ASYNC);
        }
        if (bean.is(Key.INVALID)) {
            require(Mark.NOT_NULL);
        }
    }

    private void checkSetting(Key key, List<String> values) {
        checkWord(key);
        requireIf(key == Key.SCOPE && values.contains("prototype"), Feature.PROTOTYPES);
        requireIf(key == Key.SCOPE && values.contains("custom"), Feature.CUSTOM_SCOPES);
    }

    /** A listener that names no events hears them all, and every start publishes one. */
    private void checkEvents(Bean bean) {
        if (!bean.hasAny(Hooks.OF_LISTENERS)) {
            return;
        }
        for (ContextEvent event : ContextEvent.values()) {
            if (bean.has(Key.WATCHES) ? bean.is(Key.WATCHES, Words.of(event)) : event == ContextEvent.REFRESHED) {
                note(bindings.has(event), event);
            }
        }
    }

    /** Any parameter but the bean and its class may hold the name. */
    private void checkTakesName(Hook hook) {
        boolean nameless = bindings.of(hook)
                .filter(binding -> Set.<Class<?>>of(Object.class, Class.class).containsAll(binding.parameters()))
                .isPresent();
        if (nameless && Hooks.OF_PROCESSORS.contains(hook)) {
            missing.add("Hook." + hook + " with a bean name");
        }
    }

    private void checkAnswers(Callback callback) {
        boolean answers =
                callback.actions().stream().anyMatch(action -> action.verb().isAnswer());
        for (Hook hook : callback.hooks()) {
            if (answers
                    && bindings.of(hook)
                            .filter(binding -> binding.returns() == void.class)
                            .isPresent()) {
                missing.add("Hook." + hook + " with an answer");
            }
        }
    }

    /** Where a property is itself an annotation, it cannot compete with another for one slot. */
    private void checkSharedSlots(Bean bean) {
        boolean competes = bean.needs(Need.Via.PROPERTY).stream()
                .anyMatch(property -> bean.needs().stream()
                        .anyMatch(
                                other -> !other.equals(property) && other.slot().equals(property.slot())));
        if (competes && bindings.of(Mark.PROPERTY).isPresent()) {
            missing.add("Definition.properties without Mark.PROPERTY");
        }
    }

    /** Only a qualifier tells a bean from a FactoryBean's object of the same type. */
    private void checkRivals(Bean bean, Scenario scenario) {
        for (Need need : bean.needs()) {
            boolean byType = BY_TYPE.contains(need.via())
                    || (need.via() == Need.Via.ARGUMENT && bean.maker().isBeanMethod());
            if (byType
                    && scenario.beans().stream()
                            .anyMatch(rival -> !rival.equals(scenario.bean(need.target()))
                                    && rival.is(
                                            Key.PRODUCT,
                                            scenario.yieldOf(need.target()).name()))) {
                require(Mark.QUALIFIER);
            }
        }
    }

    private void checkNeed(Need need) {
        switch (need.via()) {
            case FIELD, OPTIONAL -> require(Mark.INJECT, ElementType.FIELD);
            case METHOD -> require(Mark.INJECT, ElementType.METHOD);
            case RESOURCE -> require(Mark.RESOURCE);
            case VALUE -> require(Mark.VALUE);
            case ARGUMENT, CANDIDATE, PROPERTY, INNER, SETTER -> {}
        }
    }

    private void require(Mark mark, ElementType place) {
        require(mark);
        if (bindings.of(mark).filter(type -> !Annotations.suits(type, place)).isPresent()) {
            missing.add("Mark." + mark + " on a " + Words.of(place));
        }
    }

    private void require(Mark mark) {
        note(bindings.of(mark).isPresent(), mark);
    }

    private void require(Feature feature) {
        note(features.contains(feature), feature);
    }

    private void requireIf(boolean needed, Feature feature) {
        note(!needed || features.contains(feature), feature);
    }

    private void note(boolean present, Enum<?> capability) {
        if (!present) {
            missing.add(capability.getDeclaringClass().getSimpleName() + "." + capability.name());
        }
    }
}
