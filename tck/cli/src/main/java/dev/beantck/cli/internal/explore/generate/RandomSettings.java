package dev.beantck.cli.internal.explore.generate;

import dev.beantck.cli.internal.explore.compare.Vocabulary;
import dev.beantck.cli.internal.explore.draft.BeanDraft;
import dev.beantck.cli.internal.explore.draft.ScenarioDraft;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Need.Via;
import dev.beantck.fixtures.internal.model.Trait;
import java.util.List;
import java.util.function.Predicate;

/** Varies what definitions say. None of it changes a probe's class. */
record RandomSettings(Dice dice, Vocabulary words, ScenarioDraft draft) {

    /** Gives the setting to one bean, to some or to all. */
    void spread(Key key) {
        List<BeanDraft> beans = draft.beans(bean -> !bean.maker().isBeanMethod());
        int share = Trait.FOR_ONE_BEAN.isOf(key) ? dice.oneOf(0, 0, 30) : dice.oneOf(30, 100);
        BeanDraft surely = dice.oneOf(beans);
        for (BeanDraft bean : beans) {
            if (bean.equals(surely) || dice.percent(share)) {
                set(bean, key);
            }
        }
    }

    /** Now and then a property becomes an inner bean, or a setter that the definition does not mention. */
    void loosenProperties(int percent) {
        for (BeanDraft bean : draft.beans) {
            bean.needs.replaceAll(need -> {
                if (need.via() != Via.PROPERTY || !dice.percent(percent)) {
                    return need;
                }
                boolean inner = words.has(Via.INNER) && !need.target().startsWith("&") && dice.percent(50);
                return need.withVia(inner ? Via.INNER : Via.SETTER);
            });
        }
    }

    String valueFor(BeanDraft bean, Key key) {
        return switch (key.operand()) {
            case FLAG -> String.valueOf(key != Key.DEFINED && (key.kind() != Key.Kind.DECLARATION || dice.percent(90)));
            case SCOPE -> scope();
            case BEAN, REFERENCE, SUBJECT ->
                other(bean, other -> key != Key.REPLACED_BY || other.has(Hook.REIMPLEMENT));
            case NAME ->
                key == Key.ALIASES
                        ? bean.name + "Alias"
                        : method(bean, key == Key.INIT_METHOD ? GeneratedNames.SET_UP : GeneratedNames.TEAR_DOWN);
            case NUMBER -> String.valueOf(dice.between(-1, 3));
            case MAKER, DECLARED_TYPE, AUTOWIRE_MODE, SERVICE, THROWABLE, EDITABLE_KEY ->
                dice.oneOf(key.operand().choices());
        };
    }

    /** Most keys need nothing but a value. */
    private void set(BeanDraft bean, Key key) {
        switch (key) {
            case WATCHES -> watches(bean);
            case MADE_BY -> supplier(bean);
            case INIT_METHOD, DESTROY_METHOD, INFER_DESTROY_METHOD -> {
                boolean taken = key == Key.INIT_METHOD
                        ? bean.has(Hook.INIT_METHOD)
                        : bean.has(Hook.DESTROY_METHOD)
                                || bean.has(Key.DESTROY_METHOD)
                                || bean.has(Key.INFER_DESTROY_METHOD);
                if (!taken && (bean.hasCallback(GeneratedNames.SET_UP) || dice.percent(5))) {
                    bean.set(key, valueFor(bean, key));
                }
            }
            case AUTOWIRE -> {
                bean.set(key, valueFor(bean, key));
                bean.needs.replaceAll(need -> need.via() == Via.PROPERTY ? need.withVia(Via.SETTER) : need);
            }
            default -> bean.set(key, valueFor(bean, key));
        }
    }

    /** Makes a supplier of a constructor where it can, and says whether something now creates the bean. */
    boolean supplier(BeanDraft bean) {
        if (!bean.has(Key.MADE_BY)
                && words.has(Maker.SUPPLIER)
                && bean.needs.stream().noneMatch(need -> need.via() == Via.ARGUMENT)) {
            bean.set(Key.MADE_BY, Maker.SUPPLIER);
            if (dice.percent(15)) {
                bean.set(Key.DECLARED_AS, "object");
            }
        }
        return bean.has(Key.MADE_BY);
    }

    private void watches(BeanDraft bean) {
        Bean watcher = bean.toBean();
        if (watcher.hasAny(Hooks.OF_PROCESSORS)) {
            bean.settings.put(Key.WATCHES, someNames());
        } else if (watcher.hasAny(Hooks.OF_LISTENERS)) {
            bean.set(Key.WATCHES, dice.oneOf("refreshed", "closed"));
        }
    }

    /** Those of one bean or more, in any order. */
    List<String> someNames() {
        return dice.shuffled(draft.beans).stream()
                .limit(dice.between(1, draft.beans.size()))
                .map(bean -> bean.name)
                .toList();
    }

    private String scope() {
        Feature scope = dice.oneOf(Feature.PROTOTYPES, Feature.CUSTOM_SCOPES);
        if (!words.has(scope) || dice.percent(8)) {
            return "singleton";
        }
        return scope == Feature.PROTOTYPES ? "prototype" : "custom";
    }

    private String other(BeanDraft bean, Predicate<BeanDraft> preferred) {
        List<BeanDraft> others =
                draft.beans.stream().filter(other -> !other.equals(bean)).toList();
        return dice.anyOf(others.stream().filter(preferred).toList())
                .or(() -> dice.anyOf(others))
                .orElse(bean)
                .name;
    }

    /** Mostly the method that is there for the purpose, else one that something else calls too, or none at all. */
    private String method(BeanDraft bean, String usual) {
        List<String> others = bean.callbacks.stream()
                .filter(callback -> Hooks.OF_METHODS.all().containsAll(callback.hooks()))
                .map(Callback::name)
                .toList();
        return dice.percent(55) ? usual : dice.percent(95) ? dice.anyOf(others).orElse(usual) : "missing";
    }
}
