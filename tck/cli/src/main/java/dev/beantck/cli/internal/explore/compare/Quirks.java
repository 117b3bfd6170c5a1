package dev.beantck.cli.internal.explore.compare;

import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Scenarios in which ordinary words meet so that a quirk of Spring's could show. The manual gives each reason. */
record Quirks(Scenario scenario, NeedsGraph graph) {

    static boolean couldShowIn(Scenario scenario) {
        Quirks quirks = new Quirks(scenario, new NeedsGraph(scenario));
        return quirks.any(bean -> quirks.isSkippedByRefresh(bean)
                || quirks.showsSearchesByType(bean)
                || quirks.showsPlaceholderForNull(bean)
                || quirks.showsHowListenersAreKept(bean)
                || quirks.showsHowDefinitionsAreRead(bean)
                || quirks.showsBookkeeping(bean));
    }

    /** Spring goes on without a singleton whose refusal as a cycle reaches the refresh unwrapped. */
    private boolean isSkippedByRefresh(Bean bean) {
        boolean wrapsLate = any(other -> replaces(other, Hook.BEFORE_INIT)
                || replaces(other, Hook.AFTER_INIT)
                || (replaces(other, Hook.EARLY_REFERENCE) && isProxied(bean)));
        if (wrapsLate && graph.isInCycle(bean)) {
            return true;
        }
        boolean refusesLookups = uses(Feature.FORBID_CYCLES)
                || any(other -> other.has(Key.SCOPE) || other.has(Key.IS) || other.has(Key.OWNER));
        Function<Bean, Stream<Bean>> unwrapped = from -> Stream.of(
                        graph.named(from, Key.OWNER),
                        refusesLookups && from.is(Key.AUTOWIRE, "byName") ? graph.neededBy(from) : Stream.<Bean>empty(),
                        from.maker() == Maker.SUPPLIER
                                        || (refusesLookups && has(from, Hook.SET_BEAN_FACTORY, Hook.SET_CONTEXT))
                                ? graph.lookedUpBy(from)
                                : Stream.<Bean>empty(),
                        refusesLookups ? graph.lookedUpByProcessors() : Stream.<Bean>empty())
                .flatMap(beans -> beans);
        return NeedsGraph.leads(
                unwrapped.apply(bean),
                from -> Stream.concat(unwrapped.apply(from), graph.named(from, Key.DEPENDS_ON)),
                bean);
    }

    private boolean showsSearchesByType(Bean bean) {
        boolean unshared =
                bean.has(Key.SCOPE) || graph.named(bean, Key.PARENT).anyMatch(parent -> parent.has(Key.SCOPE));
        if (!bean.has(Key.PRODUCT)) {
            return (bean.has(Key.DECLARED_AS) && (unshared || graph.isInCycle(bean)))
                    || isGivenTo(Verb.TYPE_OF, "&" + bean.name());
        }
        boolean onlyByName = !any(other -> other.has(Key.AUTOWIRE)
                        || graph.lookedUpBy(other).findAny().isPresent())
                && needs().allMatch(need ->
                        need.via() == Need.Via.PROPERTY && !need.target().startsWith("&"));
        boolean selfInjection = any(other -> other.needs().stream()
                .anyMatch(need -> need.via() != Need.Via.PROPERTY
                        && scenario.find(need.target())
                                .filter(target -> target.equals(other) || target.is(Key.OWNER, other.name()))
                                .isPresent()));
        return unshared
                || selfInjection
                || scenario.yieldOf(bean.name()).has(Key.DEFINED)
                || (has(bean, Hook.EAGER_PRODUCT) && does(bean, Hook.OBJECT_TYPE, Verb.RETURN_NULL))
                || (!onlyByName && graph.isInCycle(bean))
                || any(other -> !other.equals(bean) && other.values(Key.PRODUCT).equals(bean.values(Key.PRODUCT)))
                || (bean.has(Key.DECLARED_AS) && !bean.is(Key.DECLARED_AS, "object"))
                || any(other -> has(other, Hook.INJECT_CONTAINER, Hook.BEFORE_INSTANTIATION));
    }

    private boolean showsPlaceholderForNull(Bean bean) {
        boolean nullProduct = does(bean, Hook.GET_OBJECT, Verb.RETURN_NULL)
                && any(other -> has(other, Hook.AFTER_INIT, Hook.SINGLETON_PRODUCT, Hook.EAGER_PRODUCT, Hook.ON_EVENT)
                        || other.has(Key.IS));
        boolean nullBean = does(bean, Hook.CREATE, Verb.RETURN_NULL)
                && (any(other -> has(other, Hook.MERGED_DEFINITION, Hook.AFTER_INSTANTIATION, Hook.PROPERTIES))
                        || bean.needs().stream().anyMatch(need -> need.via().hasSetter())
                        || has(bean, Hook.ON_EVENT)
                        || Stream.of(Key.PRODUCT, Key.SCOPE, Key.PARENT).anyMatch(bean::has)
                        || !scenario.ownedBy(bean).isEmpty());
        return nullProduct || nullBean || (does(bean, Hook.EARLY_REFERENCE, Verb.RETURN_NULL) && any(graph::isInCycle));
    }

    private boolean showsHowListenersAreKept(Bean bean) {
        if (!has(bean, Hook.ON_EVENT)) {
            return false;
        }
        boolean wrapped = isProxied(bean)
                || any(other -> replaces(other, Hook.EARLY_REFERENCE) || replaces(other, Hook.AFTER_INIT));
        boolean early =
                NeedsGraph.leads(scenario.beans().stream().filter(other -> !other.isOrdinary()), graph::neededBy, bean);
        return (wrapped && (early || graph.isInCycle(bean)))
                || (early && any(other -> does(other, Hook.AFTER_INIT, Verb.RETURN_NULL)))
                || isGivenTo(Verb.INITIALIZE, bean.name())
                || (bean.has(Key.PRODUCT) && (wrapped || has(scenario.yieldOf(bean.name()), Hook.ON_EVENT)));
    }

    private boolean showsHowDefinitionsAreRead(Bean bean) {
        boolean oddConfiguration = bean.maker().isBeanMethod()
                && graph.named(bean, Key.OWNER)
                        .anyMatch(owner ->
                                !owner.isOrdinary() || has(owner, Hook.SET_BEAN_FACTORY) || owner.has(Key.AUTOWIRE));
        boolean oddParent = graph.named(bean, Key.PARENT)
                .anyMatch(parent -> parent.maker() != Maker.CONSTRUCTOR
                        || !scenario.isDefinedAtFirst(parent)
                        || (bean.has(Key.IN_PARENT) && !parent.has(Key.IN_PARENT)));
        boolean oddInner = bean.needs(Need.Via.INNER).stream()
                .map(need -> scenario.bean(need.target()))
                .anyMatch(inner -> inner.maker().isBeanMethod()
                        || !scenario.ownedBy(inner).isEmpty()
                        || !inner.needs(Need.Via.INNER).isEmpty()
                        || graph.isInCycle(bean));
        return oddConfiguration
                || oddParent
                || oddInner
                || graph.named(bean, Key.OWNER).anyMatch(this::isProxied);
    }

    private boolean showsBookkeeping(Bean bean) {
        boolean factoryAsDependency = (bean.hasAny(Hooks.SIGNALS)
                        || bean.hasAny(Hooks.SMART)
                        || has(bean, Hook.IS_RUNNING)
                        || any(graph::isInCycle))
                && needs().anyMatch(need -> need.target().equals("&" + bean.name()));
        boolean needlessCallback =
                uses(Feature.DEFAULT_METHODS) && (bean.is(Key.SCOPE, "custom") || graph.isInCycle(bean));
        boolean needlessArguments =
                Stream.concat(Stream.of(bean.name(), "&" + bean.name()), bean.values(Key.ALIASES).stream())
                                .anyMatch(name -> isGivenTo(Verb.GET_WITH, name))
                        && (bean.has(Key.DEPENDS_ON) || bean.has(Key.DEFINED));
        boolean fickleAnswer = bean.callbacks().stream()
                .anyMatch(callback -> callback.isOf(Hooks.QUERIES)
                        && callback.actions().stream().anyMatch(Action::once));
        boolean weaverAsProperty = bean.has(Key.AUTOWIRE) && has(bean, Hook.SET_WEAVER);
        boolean warnsOfFailedStart = scenario.tracing().contains(Scenario.Tracing.WARNINGS)
                && has(bean, Hook.START)
                && graph.lookedUpBy(bean).findAny().isPresent();
        boolean repeatedOverride = isGivenTo(Verb.INITIALIZE, bean.name())
                && bean.callbacks().stream().anyMatch(Callback::inSuperclass);
        return repeatedOverride
                || weaverAsProperty
                || warnsOfFailedStart
                || fickleAnswer
                || factoryAsDependency
                || needlessCallback
                || needlessArguments;
    }

    private boolean isGivenTo(Verb verb, String name) {
        return scenario.steps().stream()
                .anyMatch(step -> step.verb() == verb && step.operand(0).equals(name));
    }

    private boolean isProxied(Bean bean) {
        return any(other -> other.has(Key.IS) && other.values(Key.WATCHES).contains(bean.name()));
    }

    private Stream<Need> needs() {
        return scenario.beans().stream().flatMap(bean -> bean.needs().stream());
    }

    private boolean uses(Feature option) {
        return scenario.options().contains(option);
    }

    private boolean any(Predicate<Bean> condition) {
        return scenario.beans().stream().anyMatch(condition);
    }

    private static boolean has(Bean bean, Hook... hooks) {
        return bean.hasAny(List.of(hooks));
    }

    private static boolean replaces(Bean bean, Hook hook) {
        return does(bean, hook, Verb.WRAP) || does(bean, hook, Verb.SUBSTITUTE);
    }

    private static boolean does(Bean bean, Hook hook, Verb verb) {
        return bean.callback(hook).stream()
                .flatMap(callback -> callback.actions().stream())
                .anyMatch(action -> action.verb() == verb);
    }
}
