package dev.beantck.cli.internal.explore.generate;

import dev.beantck.cli.internal.explore.compare.Vocabulary;
import dev.beantck.cli.internal.explore.draft.BeanDraft;
import dev.beantck.cli.internal.explore.draft.ScenarioDraft;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Operand;
import dev.beantck.fixtures.internal.model.Trait;
import dev.beantck.fixtures.internal.model.Verb;
import dev.beantck.fixtures.internal.model.Words;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Gives actions to the hooks of a draft, and makes commands for its steps. */
record RandomActions(Dice dice, Vocabulary words, ScenarioDraft draft) {
    /** A place where an action can stand. */
    private record Site(BeanDraft bean, String callback, Hook hook) {}

    /** Puts the verb into one hook, or into the same hook of every bean that has it. */
    void plant(Verb verb) {
        List<Site> sites = sitesFor(verb);
        if (sites.isEmpty()) {
            return;
        }
        List<Site> ofProcessors =
                sites.stream().filter(site -> isMadeFor(verb, site.hook())).toList();
        if (!ofProcessors.isEmpty() && dice.percent(verb == Verb.GET ? 35 : 70)) {
            sites = ofProcessors;
        }
        // The hook is chosen before the bean, or the hooks that every bean has would crowd out the others.
        Hook hook = dice.oneOf(sites.stream().map(Site::hook).distinct().toList());
        List<Site> alike = sites.stream().filter(site -> site.hook() == hook).toList();
        for (Site site : dice.percent(20) ? alike : List.of(dice.oneOf(alike))) {
            plant(verb, site);
        }
    }

    /** Makes the ordinary beans lazy, and lets one step in the making of one of them fail the first time. */
    void plantFailureToRetry() {
        draft.beans(bean -> bean.isOrdinary() && !bean.maker().isBeanMethod())
                .forEach(bean -> bean.set(Key.LAZY, "true"));
        List<Site> sites = sitesFor(Verb.THROW).stream()
                .filter(site -> site.bean().hasCallback(site.callback()) && Hooks.MAKING.contains(site.hook()))
                .toList();
        Action failure = Action.of(Verb.THROW).withOnce(true);
        dice.anyOf(sites)
                .ifPresent(site -> site.bean().changeActions(site.callback(), actions -> actions.add(failure)));
    }

    /** The verb with operands that suit it, if the draft has any. */
    Optional<Action> command(Verb verb) {
        return dice.anyOf(objectsFor(verb)).map(object -> action(verb, object));
    }

    private void plant(Verb verb, Site site) {
        if (site.hook() == Hook.CREATE && !settings().supplier(site.bean())) {
            return;
        }
        if (!site.bean().hasCallback(site.callback())) {
            site.bean().hook(site.hook());
        }
        List<BeanDraft> objects = dice.shuffled(objectsFor(verb));
        if (objects.size() > 1 && Trait.INTRODUCING.isOf(verb)) {
            objects.remove(site.bean()); // It would never get to act.
        }
        boolean all =
                verb.isCommand() && !verb.operands().isEmpty() && dice.percent(Trait.INTRODUCING.isOf(verb) ? 60 : 20);
        if (all) {
            objects.remove(site.bean());
        }
        for (BeanDraft object : all ? objects : objects.stream().limit(1).toList()) {
            Action action = conditional(action(verb, object), site, object);
            site.bean().changeActions(site.callback(), actions -> actions.add(dice.between(0, actions.size()), action));
        }
    }

    /** Factory processors work on definitions, and bean processors on beans. */
    private static boolean isMadeFor(Verb verb, Hook hook) {
        return switch (verb) {
            case DEFINE, REMOVE, EDIT -> Hooks.OF_FACTORY_PROCESSORS.contains(hook);
            case GET, GET_BY_TYPE -> hook == Hook.BEFORE_INIT || hook == Hook.AFTER_INIT;
            default -> false;
        };
    }

    /** The listed callbacks, and the hooks that can be listed without many more classes. */
    private List<Site> sitesFor(Verb verb) {
        List<Site> sites = new ArrayList<>();
        for (BeanDraft holder : draft.beans) {
            Bean bean = holder.toBean();
            for (Callback callback : bean.callbacks()) {
                if (callback.isUsual()) {
                    sites.add(new Site(holder, callback.name(), callback.hooks().get(0)));
                } else if (!callback.hooks().isEmpty() || isNamed(callback, bean)) {
                    sites.add(new Site(holder, callback.name(), Hook.INIT_METHOD));
                }
            }
            for (Hook hook : words.among(unlistedHooks(bean, verb))) {
                if (!holder.has(hook)) {
                    sites.add(new Site(holder, Words.of(hook), hook));
                }
            }
        }
        sites.removeIf(site -> !verb.suits(site.hook()));
        return sites;
    }

    private static boolean isNamed(Callback method, Bean bean) {
        return bean.is(Key.INIT_METHOD, method.name()) || bean.is(Key.DESTROY_METHOD, method.name());
    }

    private Set<Hook> unlistedHooks(Bean bean, Verb verb) {
        Set<Hook> hooks = EnumSet.noneOf(Hook.class);
        if (verb.isAnswer() || bean.has(Key.MADE_BY)) {
            hooks.add(Hook.CREATE);
        }
        if (bean.has(Key.PRODUCT)) {
            hooks.addAll(List.of(Hook.GET_OBJECT, Hook.OBJECT_TYPE));
        }
        if (verb.isAnswer() && bean.hasAny(Hooks.OF_PROCESSORS)) {
            hooks.addAll(Hooks.OF_PROCESSORS.all());
        }
        return hooks;
    }

    /** Unless it acts once, a command that leads back to its own hook would run until the limit stops it. */
    private Action conditional(Action action, Site site, BeanDraft object) {
        Optional<String> subject = Optional.empty();
        if (Hooks.OF_PROCESSORS.contains(site.hook()) && dice.percent(60)) {
            List<BeanDraft> ordinary = draft.beans(Bean::isOrdinary);
            subject = dice.anyOf(ordinary.contains(object) && dice.percent(50) ? List.of(object) : ordinary)
                    .map(bean -> bean.name);
        } else if (Hooks.OF_LISTENERS.contains(site.hook()) && dice.percent(50)) {
            subject = Optional.of(dice.oneOf("refreshed", "closed"));
        }
        boolean command = action.verb().isCommand();
        boolean once = dice.percent(command ? 75 : action.verb() == Verb.THROW ? 55 : 20);
        return action.withCaught(command && dice.percent(35))
                .withOnlyFor(subject)
                .withOnce(once);
    }

    private List<BeanDraft> objectsFor(Verb verb) {
        return switch (verb) {
            case DEFINE -> draft.beans(bean -> !bean.maker().isBeanMethod());
            // A product has no name to look up.
            case GET, CALL, RETURN_BEAN, TYPE_OF ->
                draft.beans(bean -> !bean.name().equals(GeneratedNames.PRODUCT));
            default -> draft.beans(verb::takes);
        };
    }

    private Action action(Verb verb, BeanDraft object) {
        if (Trait.INTRODUCING.isOf(verb)
                && !object.has(Key.OWNER)
                && dice.percent(object.toBean().isOrdinary() ? 50 : 85)) {
            object.set(Key.DEFINED, "false");
        }
        List<String> operands = switch (verb) {
            case THROW -> dice.percent(80) ? List.of() : List.of(dice.oneOf(Operand.THROWABLE.choices()));
            case SUBSTITUTE -> dice.percent(70) ? List.of() : List.of(object.name);
            case PUBLISH -> List.of(GeneratedNames.EVENT);
            case EDIT -> edit(object);
            case SET_PROPERTY -> List.of(slot(), object.name);
            case DROP_PROPERTY -> List.of(slot());
            default -> operands(verb, object);
        };
        boolean onParent = verb.isCommand() && object.has(Key.IN_PARENT) && dice.percent(30);
        return new Action(verb, operands, false, onParent, Optional.empty(), false);
    }

    private List<String> operands(Verb verb, BeanDraft object) {
        List<String> operands = new ArrayList<>();
        for (Operand kind : verb.operands()) {
            BeanDraft bean = operands.isEmpty() ? object : dice.oneOf(draft.beans);
            operands.add(kind == Operand.REFERENCE ? reference(bean) : bean.name);
        }
        return operands;
    }

    private String reference(BeanDraft bean) {
        String name = dice.percent(50) ? bean.toBean().value(Key.ALIASES).orElse(bean.name) : bean.name;
        return dice.percent(bean.has(Key.PRODUCT) ? 20 : 1) ? "&" + name : name;
    }

    private List<String> edit(BeanDraft bean) {
        Key key = Words.constant(Key.class, dice.oneOf(Operand.EDITABLE_KEY.choices()));
        return List.of(bean.name, Words.of(key), settings().valueFor(bean, key));
    }

    private RandomSettings settings() {
        return new RandomSettings(dice, words, draft);
    }

    private String slot() {
        return dice.anyOf(draft.beans.stream()
                        .flatMap(bean -> bean.needs.stream())
                        .filter(need -> need.via().hasSetter())
                        .map(Need::slot)
                        .toList())
                .orElse("missing");
    }
}
