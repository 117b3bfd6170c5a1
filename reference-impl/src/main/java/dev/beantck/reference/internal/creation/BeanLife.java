package dev.beantck.reference.internal.creation;

import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.internal.registry.ResolvedDefinition;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The life of a bean, from its definition to the arrangement of its end. Start reading here. */
public final class BeanLife {
    /** A factory bean may rest after these, if it was needed only to tell the type of its product. */
    private final List<UnaryOperator<Creation>> construction;

    private final List<UnaryOperator<Creation>> completion;
    private final Map<String, Creation> resting = new ConcurrentHashMap<>();

    public BeanLife(
            DefinitionProcessing processors,
            Instantiation instantiation,
            Cycles cycles,
            Population population,
            Initialization initialization,
            Disposal disposal) {
        construction = List.of(processors::askForStandIn, processors::nominateConstructors, instantiation::instantiate);
        completion = List.of(
                processors::processDefinition,
                cycles::offerEarlyReference,
                population::populate,
                initialization::initialize,
                cycles::agreeWithEarlyReference,
                disposal::arrangeDestruction);
    }

    /** Takes a bean through all steps, and returns what the processors made of it. */
    public @Nullable Object create(ResolvedDefinition definition, Optional<List<?>> arguments) {
        Creation constructed = Optional.ofNullable(resting.remove(definition.name()))
                .filter(earlier -> earlier.definition().equals(definition))
                .orElseGet(() -> take(construction, new Creation(definition, arguments)));
        return take(completion, constructed).bean();
    }

    /** Drops the named beans if they were only constructed. */
    public void abandon(Collection<String> names) {
        resting.keySet().removeAll(names);
    }

    /** Only constructs a bean. A singleton goes on from there when it is needed. */
    @Nullable
    Object construct(ResolvedDefinition definition) {
        Creation creation = resting.get(definition.name());
        if (creation == null) {
            creation = take(construction, new Creation(definition, Optional.empty()));
        }
        if (definition.isSingleton()) {
            resting.put(definition.name(), creation);
        }
        return creation.bean();
    }

    private static Creation take(List<UnaryOperator<Creation>> steps, Creation start) {
        Creation creation = start;
        try {
            for (UnaryOperator<Creation> step : steps) {
                creation = creation.complete() ? creation : step.apply(creation);
            }
            return creation;
        } catch (Throwable failure) {
            throw failure instanceof CreationFailed own && own.bean().equals(start.name())
                    ? own
                    : new CreationFailed(start.name(), "a step of its creation failed", failure);
        }
    }
}
