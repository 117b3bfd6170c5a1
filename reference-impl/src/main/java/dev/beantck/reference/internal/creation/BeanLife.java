package dev.beantck.reference.internal.creation;

import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.internal.definition.ResolvedDefinition;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The life of a bean, from its definition to the arrangement of its end. Start reading here. */
public final class BeanLife {
    private interface Step {
        Creation take(Creation creation);
    }

    /** A factory bean may rest after these, if it was needed only to tell the type of its product. */
    private final List<Step> construction = List.of(this::askForStandIn, this::nominateConstructors, this::instantiate);

    private final List<Step> completion = List.of(
            this::processDefinition,
            this::offerEarlyReference,
            this::populate,
            this::initialize,
            this::agreeWithEarlyReference,
            this::arrangeDestruction);

    private final Map<String, Creation> resting = new ConcurrentHashMap<>();
    private final DefinitionProcessing processing;
    private final Instantiation instantiation;
    private final Cycles cycles;
    private final Population population;
    private final Initialization initialization;
    private final Disposal disposal;

    public BeanLife(
            DefinitionProcessing processing,
            Instantiation instantiation,
            Cycles cycles,
            Population population,
            Initialization initialization,
            Disposal disposal) {
        this.processing = processing;
        this.instantiation = instantiation;
        this.cycles = cycles;
        this.population = population;
        this.initialization = initialization;
        this.disposal = disposal;
    }

    /** Takes a bean through all steps, and returns what the processors made of it. */
    public @Nullable Object create(ResolvedDefinition definition, Optional<List<?>> arguments) {
        Creation constructed = Optional.ofNullable(resting.remove(definition.name()))
                .filter(earlier -> earlier.definition().equals(definition))
                .orElseGet(() -> take(construction, new Creation(definition, arguments)));
        return take(completion, constructed).bean();
    }

    /** Only constructs a bean. A singleton goes on from there when it is needed. */
    public @Nullable Object construct(ResolvedDefinition definition) {
        Creation creation = resting.get(definition.name());
        if (creation == null) {
            creation = take(construction, new Creation(definition, Optional.empty()));
        }
        if (definition.isSingleton()) {
            resting.put(definition.name(), creation);
        }
        return creation.bean();
    }

    /** Drops the named beans if they were only constructed. */
    public void abandon(Collection<String> names) {
        resting.keySet().removeAll(names);
    }

    private Creation askForStandIn(Creation creation) {
        return processing
                .standInFor(creation.definition())
                .map(standIn -> creation.completedBy(initialization.afterInit(creation.definition(), standIn)))
                .orElse(creation);
    }

    private Creation nominateConstructors(Creation creation) {
        return creation.nominating(processing.constructorsFor(creation));
    }

    private Creation instantiate(Creation creation) {
        return instantiation.instantiate(creation);
    }

    private Creation processDefinition(Creation creation) {
        return creation.following(processing.process(creation));
    }

    private Creation offerEarlyReference(Creation creation) {
        cycles.offer(creation);
        return creation;
    }

    private Creation populate(Creation creation) {
        population.populate(creation.definition(), creation.instance());
        return creation;
    }

    private Creation initialize(Creation creation) {
        return creation.exposing(initialization.initialize(creation.definition(), creation.instance()));
    }

    private Creation agreeWithEarlyReference(Creation creation) {
        return cycles.reconcile(creation);
    }

    private Creation arrangeDestruction(Creation creation) {
        disposal.arrange(creation.definition(), creation.instance());
        return creation;
    }

    private static Creation take(List<Step> steps, Creation start) {
        Creation creation = start;
        try {
            for (Step step : steps) {
                creation = creation.complete() ? creation : step.take(creation);
            }
            return creation;
        } catch (RuntimeException | Error failure) {
            throw failure instanceof CreationFailed own && own.bean().equals(start.name())
                    ? own
                    : new CreationFailed(start.name(), "a step of its creation failed", failure);
        }
    }
}
