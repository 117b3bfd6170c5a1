package dev.beantck.reference.internal.creation;

import dev.beantck.reference.Container;
import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.Definition.Flag;
import dev.beantck.reference.callback.Aware;
import dev.beantck.reference.callback.Initializing;
import dev.beantck.reference.internal.chain.ProcessorChain;
import dev.beantck.reference.internal.definition.ResolvedDefinition;
import dev.beantck.reference.internal.reflect.Members;
import dev.beantck.reference.processor.BeanProcessor;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Takes a populated bean through its Aware and init callbacks, and past the processors around them. */
public final class Initialization {
    private final ClassLoader classLoader = Thread.currentThread().getContextClassLoader();
    private final ProcessorChain chain;
    private final Supplier<Container> container;

    public Initialization(ProcessorChain chain, Supplier<Container> container) {
        this.chain = chain;
        this.container = container;
    }

    /** Returns what the processors made of the bean. */
    public Object initialize(ResolvedDefinition definition, Object bean) {
        makeAware(definition.name(), bean);
        Object prepared = pass(definition, bean, (processor, it) -> processor.beforeInit(it, definition.name()));
        try {
            callInitMethods(definition, prepared);
        } catch (Exception failure) {
            throw new CreationFailed(definition.name(), "an init method failed", failure);
        }
        return afterInit(definition, prepared);
    }

    /** The only pass that stand-ins and the products of factory beans get as well. */
    public Object afterInit(ResolvedDefinition definition, Object bean) {
        return pass(definition, bean, (processor, it) -> processor.afterInit(it, definition.name()));
    }

    private void makeAware(String name, Object bean) {
        if (bean instanceof Aware.OfName aware) {
            aware.setBeanName(name);
        }
        if (bean instanceof Aware.OfClassLoader aware) {
            aware.setBeanClassLoader(classLoader);
        }
        if (bean instanceof Aware.OfContainer aware) {
            aware.setContainer(container.get());
        }
    }

    /** A method runs once, however many mechanisms lead to it. */
    private static void callInitMethods(ResolvedDefinition definition, Object bean) throws Exception {
        Set<String> called = new HashSet<>(definition.claims().initMethods());
        if (bean instanceof Initializing initializing && called.add("initialize")) {
            initializing.initialize();
        }
        Optional<Method> method = ChosenMethods.named(definition.initMethod(), definition.name(), bean);
        if (method.isPresent() && called.add(method.get().getName())) {
            Members.call(method.get(), bean);
        }
    }

    private Object pass(
            ResolvedDefinition definition, Object bean, BiFunction<BeanProcessor, Object, @Nullable Object> callback) {
        return definition.has(Flag.SYNTHETIC) ? bean : chain.passAlong(BeanProcessor.class, bean, callback);
    }
}
