package dev.beantck.reference.internal.creation;

import dev.beantck.reference.Definition.Flag;
import dev.beantck.reference.internal.autowire.DeclaredTypes;
import dev.beantck.reference.internal.chain.ProcessorChain;
import dev.beantck.reference.internal.definition.ResolvedDefinition;
import dev.beantck.reference.processor.DefinitionProcessor;
import dev.beantck.reference.processor.InstantiationProcessor;
import dev.beantck.reference.processor.SmartInstantiationProcessor;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Gives processors their say about a definition: a stand-in, the constructors, and edits. The first instance that is
 * constructed settles all three, and later instances of the same definition follow it.
 */
public final class DefinitionProcessing {
    private record Settled(ResolvedDefinition source, List<Constructor<?>> nominated, ResolvedDefinition edited) {}

    private final Map<String, Settled> settled = new ConcurrentHashMap<>();
    private final ProcessorChain chain;
    private final DeclaredTypes types;

    public DefinitionProcessing(ProcessorChain chain, DeclaredTypes types) {
        this.chain = chain;
        this.types = types;
    }

    /** Returns the definition with the processors' edits, if they have seen it. */
    public ResolvedDefinition outcomeFor(ResolvedDefinition definition) {
        return settlementOf(definition).map(Settled::edited).orElse(definition);
    }

    /** Starts over with a definition that was replaced or removed, and tells the processors. */
    public void reset(String name) {
        settled.remove(name);
        chain.all(DefinitionProcessor.class).forEach(processor -> processor.reset(name));
    }

    Optional<Object> standInFor(ResolvedDefinition definition) {
        if (definition.has(Flag.SYNTHETIC) || settlementOf(definition).isPresent()) {
            return Optional.empty();
        }
        return types.of(definition)
                .flatMap(type -> chain.firstAnswer(
                        InstantiationProcessor.class,
                        processor -> processor.beforeInstantiation(type, definition.name())));
    }

    List<Constructor<?>> constructorsFor(Creation creation) {
        return settlementOf(creation.definition())
                .map(Settled::nominated)
                .or(() -> creation.classToConstruct().flatMap(type -> nominate(type, creation.name())))
                .orElse(List.of());
    }

    ResolvedDefinition process(Creation creation) {
        ResolvedDefinition source = creation.definition();
        if (settlementOf(source).isPresent()) {
            return outcomeFor(source);
        }
        ResolvedDefinition edited = source.edited(copy -> chain.all(DefinitionProcessor.class)
                .forEach(processor -> processor.merged(copy, creation.instance().getClass(), source.name())));
        if (source.topLevel()) {
            settled.put(source.name(), new Settled(source, creation.nominated(), edited));
        }
        return edited;
    }

    private Optional<List<Constructor<?>>> nominate(Class<?> type, String name) {
        return chain.firstAnswer(
                        SmartInstantiationProcessor.class, processor -> processor.nominateConstructors(type, name))
                .map(List::of);
    }

    private Optional<Settled> settlementOf(ResolvedDefinition definition) {
        return Optional.ofNullable(settled.get(definition.name()))
                .filter(known -> known.source().equals(definition));
    }
}
