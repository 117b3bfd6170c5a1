package dev.beantck.reference.internal.bean;

import dev.beantck.reference.callback.Aware;
import dev.beantck.reference.callback.Initializing;
import dev.beantck.reference.internal.Failures;
import dev.beantck.reference.internal.Reflection;
import dev.beantck.reference.internal.state.Blueprint;
import dev.beantck.reference.internal.state.NullBean;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** Phase 5: the bean learns where it is, and runs its init callbacks between two passes of the processors. */
final class Initialization {
    private final BeanContainer container;
    private final List<Consumer<Object>> observers = new CopyOnWriteArrayList<>();

    Initialization(BeanContainer container) {
        this.container = container;
    }

    void observeAwareness(Consumer<Object> observer) {
        observers.add(observer);
    }

    /** Returns the bean as the processors left it. */
    Object initialize(Blueprint blueprint, Object bean) {
        return Failures.wrapOnce(blueprint.name(), "initialization", () -> run(blueprint, bean));
    }

    /** Initializes without wrapping what processors throw, as for an object that the container did not create. */
    Object run(Blueprint blueprint, Object bean) {
        if (bean instanceof NullBean) {
            return bean;
        }
        String name = blueprint.name();
        makeAware(name, bean);
        Object prepared = blueprint.isSynthetic() ? bean : container.processors.beforeInit(bean, name);
        Failures.wrap(name, "an init callback", () -> callInitMethods(blueprint, prepared));
        return blueprint.isSynthetic() ? prepared : container.processors.afterInit(prepared, name);
    }

    private void makeAware(String name, Object bean) {
        if (bean instanceof Aware.OfName aware) {
            aware.setBeanName(name);
        }
        if (bean instanceof Aware.OfClassLoader aware) {
            aware.setBeanClassLoader(container.classLoader());
        }
        observers.forEach(observer -> observer.accept(bean));
        if (bean instanceof Aware.OfContainer aware) {
            aware.setContainer(container);
        }
    }

    /** A method runs once, however many mechanisms name it. */
    private static Object callInitMethods(Blueprint blueprint, Object bean) throws Exception {
        Set<String> called = new HashSet<>(blueprint.definition().claimedInitMethods());
        if (bean instanceof Initializing initializing && called.add("initialize")) {
            initializing.initialize();
        }
        Method method =
                ChosenMethod.find(blueprint.name(), blueprint.definition().initMethod(), bean, called);
        if (method != null) {
            Reflection.call(method, bean, List.of());
        }
        return bean;
    }
}
