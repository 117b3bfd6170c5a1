package dev.beantck.reference.internal.context;

import dev.beantck.reference.Container;
import dev.beantck.reference.Context;
import dev.beantck.reference.ContextBuilder;
import dev.beantck.reference.Definition;
import dev.beantck.reference.Recipe;
import dev.beantck.reference.Settings;
import dev.beantck.reference.internal.Ordering;
import dev.beantck.reference.internal.annotation.Annotations;
import dev.beantck.reference.internal.bean.BeanContainer;
import java.util.Comparator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a {@link ContextBuilder} has collected. */
public record ContextPlan(
        Settings settings,
        @Nullable Context parent,
        boolean annotations,
        @Nullable Consumer<Container> loader,
        Consumer<Container> beforeProcessors,
        Consumer<Container> beforeListeners) {

    BeanContainer newContainer(Context context) {
        var container = new BeanContainer(settings, parent == null ? null : (BeanContainer) parent.container());
        if (annotations) {
            Annotations.defineProcessors(container, context);
        }
        if (!settings.stopTimeout().equals(Settings.DEFAULT.stopTimeout())) {
            // In Spring another timeout takes a bean definition, and that outlasts the singletons.
            container.define(
                    Phases.BEAN_NAME, Definition.of(new Recipe.Supply(Phases.class, () -> new Phases(container))));
        }
        return container;
    }

    Comparator<Object> processorOrder() {
        return annotations ? Ordering.BY_INTERFACE_OR_ANNOTATION : Ordering.BY_INTERFACE;
    }
}
