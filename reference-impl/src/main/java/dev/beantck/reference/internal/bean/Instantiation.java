package dev.beantck.reference.internal.bean;

import dev.beantck.reference.Autowire;
import dev.beantck.reference.ContainerException.InvalidDefinition;
import dev.beantck.reference.Recipe;
import dev.beantck.reference.internal.Failures;
import dev.beantck.reference.internal.state.Blueprint;
import dev.beantck.reference.internal.state.NullBean;
import dev.beantck.reference.processor.SmartInstantiationProcessor;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Phase 2: the bare instance comes from a supplier, a factory method or a constructor. */
final class Instantiation {
    /** The outcome when the owner of a factory method, in being created, registered the singleton itself. */
    record Preempted(Object singleton) {
        /** Only a request for the singleton can make do with that. */
        static Object refuse(Blueprint blueprint, Object bean) {
            if (bean instanceof Preempted) {
                throw new IllegalStateException("There already is a singleton named '" + blueprint.name() + "'");
            }
            return bean;
        }
    }

    private final BeanContainer container;
    private final Overloads overloads;
    private final Map<Thread, String> beingSupplied = new ConcurrentHashMap<>();

    Instantiation(BeanContainer container) {
        this.container = container;
        this.overloads = new Overloads(container);
    }

    Object instantiate(Blueprint blueprint, @Nullable List<?> arguments) {
        Object preview =
                blueprint.isSingleton() ? container.singletons.previews().remove(blueprint.name()) : null;
        Object bean = preview != null
                ? preview
                : Failures.wrapForeign(blueprint.name(), "instantiation", () -> build(blueprint, arguments));
        if (!(bean instanceof NullBean || bean instanceof Preempted)) {
            blueprint.built(bean.getClass());
        }
        return bean;
    }

    /** Takes a factory bean no further than this phase, to ask it a question. A singleton later goes on from there. */
    Object preview(Blueprint blueprint) {
        Object standIn = container.shortcut.run(blueprint);
        if (standIn != null) {
            return standIn;
        }
        Object bean = Preempted.refuse(blueprint, build(blueprint, null));
        if (blueprint.isSingleton()) {
            container.singletons.previews().put(blueprint.name(), bean);
        }
        return bean;
    }

    /** Records a bean that a running supplier looked up as a dependency of what it supplies. */
    void noteLookup(String name) {
        String supplied = beingSupplied.get(Thread.currentThread());
        if (supplied != null) {
            container.dependencies.add(supplied, name);
        }
    }

    private Object build(Blueprint blueprint, @Nullable List<?> arguments) {
        return NullBean.mask(follow(blueprint, arguments));
    }

    private @Nullable Object follow(Blueprint blueprint, @Nullable List<?> arguments) {
        // A supplier takes no arguments, so a request that has some goes past it.
        Recipe recipe = arguments == null
                ? blueprint.definition().recipe()
                : blueprint.definition().declaringRecipe();
        if (recipe instanceof Recipe.Supply supply) {
            return supply(blueprint.name(), supply);
        }
        if (recipe instanceof Recipe.StaticMethod factory) {
            return callFactory(blueprint, null, Overloads.factoryMethods(factory), arguments);
        }
        if (recipe instanceof Recipe.InstanceMethod factory) {
            DeclaredTypes.requireOtherOwner(blueprint, factory);
            Object owner = container.lookup.get(factory.owner(), null);
            Object registered = container.singletons.finished(blueprint.name());
            if (registered != null && blueprint.isSingleton()) {
                return new Preempted(registered);
            }
            container.dependencies.add(blueprint.name(), factory.owner());
            return callFactory(blueprint, owner, Overloads.factoryMethods(factory, owner.getClass()), arguments);
        }
        if (recipe instanceof Recipe.Construct construct) {
            return construct(blueprint, construct.type(), arguments);
        }
        throw new InvalidDefinition(blueprint.name(), "has no recipe");
    }

    private @Nullable Object supply(String name, Recipe.Supply recipe) {
        String outer = beingSupplied.put(Thread.currentThread(), name);
        try {
            return Failures.wrapOnce(name, "its supplier", recipe.supplier()::get);
        } finally {
            beingSupplied.compute(Thread.currentThread(), (thread, inner) -> outer);
        }
    }

    private @Nullable Object callFactory(
            Blueprint blueprint, @Nullable Object owner, List<Method> methods, @Nullable List<?> arguments) {
        boolean autowire = blueprint.definition().autowire() == Autowire.PARAMETERS;
        List<Method> candidates =
                arguments == null && blueprint.settled() instanceof Method settled ? List.of(settled) : methods;
        Overloads.Call call = overloads.choose(blueprint, candidates, arguments, autowire);
        if (arguments == null) {
            blueprint.settle(call.executable());
        }
        container.configurations.beforeCall(owner, call.executable());
        return call.invoke(owner);
    }

    private Object construct(Blueprint blueprint, Class<?> type, @Nullable List<?> arguments) {
        List<Constructor<?>> nominees = nominees(blueprint, type, arguments);
        boolean autowire = nominees != null || blueprint.definition().autowire() == Autowire.PARAMETERS;
        boolean plain = !autowire
                && arguments == null
                && blueprint.definition().arguments().isEmpty();
        Overloads.Call call = plain
                ? Overloads.withoutArguments(type)
                : overloads.choose(
                        blueprint,
                        nominees != null ? nominees : List.of(type.getDeclaredConstructors()),
                        arguments,
                        autowire);
        if (arguments == null) {
            blueprint.settle(call.executable());
        }
        Object bean = Objects.requireNonNull(call.invoke(null));
        container.configurations.constructed(blueprint, bean);
        return bean;
    }

    private @Nullable List<Constructor<?>> nominees(Blueprint blueprint, Class<?> type, @Nullable List<?> arguments) {
        if (arguments == null && blueprint.settled() instanceof Constructor<?> settled) {
            return List.of(settled);
        }
        for (var processor : container.processors.ofKind(SmartInstantiationProcessor.class)) {
            Constructor<?>[] nominees = processor.nominateConstructors(type, blueprint.name());
            if (nominees != null) {
                container.configurations.nominated(blueprint, processor);
                return List.of(nominees);
            }
        }
        return null;
    }
}
