package dev.beantck.reference.internal.container;

import dev.beantck.reference.Autowire;
import dev.beantck.reference.Definition;
import dev.beantck.reference.MethodChoice;
import dev.beantck.reference.internal.creation.BeanLife;
import dev.beantck.reference.internal.creation.DefinitionProcessing;
import dev.beantck.reference.internal.creation.Disposal;
import dev.beantck.reference.internal.creation.Initialization;
import dev.beantck.reference.internal.creation.Population;
import dev.beantck.reference.internal.definition.ResolvedDefinition;
import java.util.Objects;
import java.util.Optional;

/** The parts of a bean's life that a program may ask for, for an object that the container does not keep. */
public final class SingleSteps {
    private final BeanLife life;
    private final Population population;
    private final Initialization initialization;
    private final DefinitionProcessing processing;
    private final Disposal disposal;

    public SingleSteps(
            BeanLife life,
            Population population,
            Initialization initialization,
            DefinitionProcessing processing,
            Disposal disposal) {
        this.life = life;
        this.population = population;
        this.initialization = initialization;
        this.processing = processing;
        this.disposal = disposal;
    }

    Object create(Class<?> type) {
        Autowire mode = type.getDeclaredConstructors().length == 1 ? Autowire.PARAMETERS : Autowire.NO;
        ResolvedDefinition definition = ResolvedDefinition.unregistered(
                type.getName(), Definition.of(type).autowire(mode));
        return Objects.requireNonNull(life.create(definition, Optional.empty()));
    }

    void autowire(Object bean) {
        population.populate(undefined(bean.getClass().getName()), bean);
    }

    Object initialize(Object bean, String name) {
        return initialization.initialize(undefined(name), bean);
    }

    void destroy(Object bean) {
        disposal.disposeNow(undefined(bean.getClass().getName()), bean);
    }

    void destroy(ResolvedDefinition definition, Object bean) {
        disposal.disposeNow(processing.outcomeFor(definition), bean);
    }

    private static ResolvedDefinition undefined(String name) {
        return ResolvedDefinition.unregistered(name, new Definition().destroyMethod(MethodChoice.Unnamed.NONE));
    }
}
