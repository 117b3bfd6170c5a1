package dev.beantck.reference.internal.bean;

import dev.beantck.reference.MethodChoice;
import dev.beantck.reference.Warning;
import dev.beantck.reference.callback.Disposable;
import dev.beantck.reference.internal.Failures;
import dev.beantck.reference.internal.Reflection;
import dev.beantck.reference.internal.state.Blueprint;
import dev.beantck.reference.internal.state.NullBean;
import dev.beantck.reference.processor.DestructionProcessor;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.stream.Stream;

/** Phase 7: how the bean will end is settled now, and left with whoever owns its scope. */
final class Destruction {
    private final BeanContainer container;

    Destruction(BeanContainer container) {
        this.container = container;
    }

    /** Takes the bare instance: neither a wrapper nor a substitute is ever destroyed. */
    void schedule(Blueprint blueprint, Object bean) {
        Failures.wrapForeign(blueprint.name(), "planning its destruction", () -> {
            if (!blueprint.isPrototype() && needsDestruction(blueprint, bean)) {
                if (blueprint.isSingleton()) {
                    container.teardown.add(blueprint.name(), plan(blueprint, bean));
                } else {
                    container.scopes.of(blueprint).onDestruction(blueprint.name(), plan(blueprint, bean));
                }
            }
            return bean;
        });
    }

    /** Returns the end of a bean: processors, then the interface, then the defined method. */
    Runnable plan(Blueprint blueprint, Object bean) {
        String name = blueprint.name();
        Set<String> called = new HashSet<>(blueprint.definition().claimedDestroyMethods());
        boolean dispose = bean instanceof Disposable && called.add("dispose");
        Method method = ChosenMethod.find(name, destroyMethod(blueprint, bean), bean, called);
        List<DestructionProcessor> processors = interestedIn(bean).toList();
        return () -> {
            processors.forEach(processor -> processor.beforeDestruction(bean, name));
            if (dispose) {
                container.survive(Warning.Kind.DESTROY_FAILED, name, ((Disposable) bean)::dispose);
            }
            if (method != null) {
                container.survive(Warning.Kind.DESTROY_FAILED, name, () -> callAndWait(method, bean));
            }
        };
    }

    private static void callAndWait(Method method, Object bean) throws Exception {
        if (Reflection.call(method, bean, List.of()) instanceof Future<?> rest) {
            rest.get();
        }
    }

    private boolean needsDestruction(Blueprint blueprint, Object bean) {
        return !(bean instanceof NullBean)
                && (bean instanceof Disposable
                        || ChosenMethod.nameIn(destroyMethod(blueprint, bean)) != null
                        || interestedIn(bean).findFirst().isPresent());
    }

    private static MethodChoice destroyMethod(Blueprint blueprint, Object bean) {
        return blueprint.destroyMethod(() -> ChosenMethod.forDestruction(blueprint.definition(), bean));
    }

    private Stream<DestructionProcessor> interestedIn(Object bean) {
        return container.processors.ofKind(DestructionProcessor.class).stream()
                .filter(processor -> processor.wantsDestruction(bean));
    }
}
