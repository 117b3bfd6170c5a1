package dev.beantck.reference.internal.annotation;

import dev.beantck.reference.Context;
import dev.beantck.reference.Definition;
import dev.beantck.reference.Recipe;
import dev.beantck.reference.internal.bean.BeanContainer;
import java.util.function.Supplier;

/** Defines the annotation processors in a container. */
public final class Annotations {
    private Annotations() {}

    public static void defineProcessors(BeanContainer container, Context context) {
        container.wiring.readQualifiers();
        define(container, BeanMethods.class, () -> new BeanMethods(container));
        define(container, InjectMembers.class, () -> new InjectMembers(container));
        define(container, LifecycleMethods.class, () -> new LifecycleMethods(container));
        define(container, EventMethods.class, () -> new EventMethods(container, context));
    }

    private static <T> void define(BeanContainer container, Class<T> type, Supplier<T> supplier) {
        container.define(type.getName(), Definition.of(new Recipe.Supply(type, supplier)));
    }
}
