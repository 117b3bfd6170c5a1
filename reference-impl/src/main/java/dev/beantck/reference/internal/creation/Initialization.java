package dev.beantck.reference.internal.creation;

import dev.beantck.reference.Container;
import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.callback.Aware;
import dev.beantck.reference.callback.Initializing;
import dev.beantck.reference.internal.reflect.Members;
import dev.beantck.reference.internal.registry.ProcessorChain;
import dev.beantck.reference.internal.registry.ResolvedDefinition;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Takes a populated bean through its Aware and init callbacks, and past the processors around them. */
public record Initialization(ProcessorChain chain, ClassLoader classLoader, Supplier<Container> container) {

    public Creation initialize(Creation creation) {
        ResolvedDefinition definition = creation.definition();
        makeAware(creation.name(), creation.instance());
        Object prepared = chain.beforeInit(definition, creation.instance());
        callInitMethods(definition, prepared);
        return creation.exposing(chain.afterInit(definition, prepared));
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
    private static void callInitMethods(ResolvedDefinition definition, Object bean) {
        Set<String> called = new HashSet<>(definition.claimedInitMethods());
        try {
            if (bean instanceof Initializing initializing && called.add("initialize")) {
                initializing.initialize();
            }
            Optional<Method> method = definition.methodFor(definition.initMethod(), bean);
            if (method.isPresent() && called.add(method.get().getName())) {
                Members.call(method.get(), bean);
            }
        } catch (Exception failure) {
            throw new CreationFailed(definition.name(), "an init method failed", failure);
        }
    }
}
