package dev.beantck.reference.internal.creation;

import dev.beantck.reference.Definition.Flag;
import dev.beantck.reference.callback.SingletonsReady;
import dev.beantck.reference.callback.SmartFactoryBean;
import dev.beantck.reference.internal.autowire.DeclaredTypes;
import dev.beantck.reference.internal.registry.BeanName;
import dev.beantck.reference.internal.registry.BeanSource;
import dev.beantck.reference.internal.registry.DefinitionRegistry;
import dev.beantck.reference.internal.registry.ResolvedDefinition;
import dev.beantck.reference.internal.registry.Singletons;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The singletons that start-up creates unasked. */
public record EagerSingletons(
        DefinitionRegistry definitions,
        Singletons singletons,
        DeclaredTypes types,
        Dependencies dependencies,
        BackgroundCreation background,
        BeanSource beans) {

    /** Creates them in definition order. Without an executor, background beans are like any other. */
    public void create(@Nullable Executor executor) {
        background.during(executor, () -> {
            for (String name : definitions.names()) {
                definitions
                        .find(name)
                        .filter(bean -> bean.isSingleton() && !bean.lazy() && !bean.has(Flag.ABSTRACT))
                        .ifPresent(this::createOrHandOver);
            }
        });
    }

    /** Tells those that exist by now, in definition order. */
    public void announce() {
        for (String name : definitions.names()) {
            if (singletons.get(name) instanceof SingletonsReady singleton) {
                singleton.singletonsReady();
            }
        }
    }

    private void createOrHandOver(ResolvedDefinition definition) {
        if (background.takes(definition)) {
            dependencies.createDependsOn(definition);
            definition.owner().ifPresent(beans::get);
            background.handOver(definition.name(), () -> createNow(definition));
        } else {
            createNow(definition);
        }
    }

    /** A factory bean is not asked for its product, unless it wants to be. */
    private void createNow(ResolvedDefinition definition) {
        BeanName name = BeanName.ofInstance(
                definition.name(), types.known(definition.name()).orElse(Object.class));
        if (beans.get(name.toString()) instanceof SmartFactoryBean<?> factory && factory.isEager()) {
            beans.get(definition.name());
        }
    }
}
