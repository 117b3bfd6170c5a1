package dev.beantck.core.internal.source;

import com.palantir.javapoet.TypeName;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * All that the class of a bean is written from, unless annotations spell out a definition in it. Most beans of an
 * exploration have a shape that was written before.
 *
 * @param bean the bean without what only its definition and its probe know
 * @param slotTypes one for each need
 */
record ClassShape(Bean bean, List<TypeName> slotTypes) {
    static ClassShape of(Bean bean, ProbeSources sources, ProbeWriter writer) {
        Bindings bindings = writer.bindings();
        List<Callback> callbacks = bean.callbacks().stream()
                .filter(callback -> showsInTheClass(callback, bindings))
                .map(ClassShape::withoutActions)
                .toList();
        InjectionPoints injection =
                new InjectionPoints(bean, sources.scenario(), writer, new ProbeStyle(bean, sources));
        List<TypeName> slotTypes =
                bean.needs().stream().map(need -> injection.typeOf(need.slot())).toList();
        return new ClassShape(
                new Bean(bean.name(), settingsOfTheClass(bean, bindings), bean.needs(), callbacks), slotTypes);
    }

    private static Map<Key, List<String>> settingsOfTheClass(Bean bean, Bindings bindings) {
        Map<Key, List<String>> settings = new EnumMap<>(Key.class);
        settings.putAll(bean.settings());
        settings.keySet().removeIf(key -> key.kind() == Key.Kind.DECLARATION || key.kind() == Key.Kind.DEFINITION);
        settings.remove(Key.WATCHES);
        for (Hook rank : Hooks.RANKS) {
            if (bindings.inherited(rank).isPresent()) {
                settings.replace(Key.of(rank), List.of("0")); // The probe gives the number.
            }
        }
        return settings;
    }

    private static boolean showsInTheClass(Callback callback, Bindings bindings) {
        return !callback.isUsual()
                || !CallbackMethods.WRITTEN_ELSEWHERE.contains(callback.hooks().get(0))
                || !bindings.markersOf(callback.hooks().get(0)).isEmpty();
    }

    /** One action stays, because it decides the method's return type. */
    private static Callback withoutActions(Callback callback) {
        List<Action> kept = callback.actions().stream()
                .filter(action -> action.verb() == Verb.RETURN_FUTURE)
                .toList();
        return new Callback(callback.name(), callback.hooks(), callback.visibility(), kept);
    }
}
