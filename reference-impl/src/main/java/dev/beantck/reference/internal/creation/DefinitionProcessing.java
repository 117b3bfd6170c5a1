package dev.beantck.reference.internal.creation;

import dev.beantck.reference.Definition.Flag;
import dev.beantck.reference.internal.autowire.DeclaredTypes;
import dev.beantck.reference.internal.registry.ProcessorChain;
import dev.beantck.reference.internal.registry.ResolvedDefinition;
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

    Creation askForStandIn(Creation creation) {
        ResolvedDefinition definition = creation.definition();
        return types.of(definition)
                .filter(type -> !definition.has(Flag.SYNTHETIC)
                        && settlementOf(definition).isEmpty())
                .flatMap(type -> chain.firstAnswer(
                        InstantiationProcessor.class,
                        processor -> processor.beforeInstantiation(type, creation.name())))
                .map(standIn -> creation.completedBy(chain.afterInit(definition, standIn)))
                .orElse(creation);
    }

    Creation nominateConstructors(Creation creation) {
        return settlementOf(creation.definition())
                .filter(known -> creation.given().isEmpty())
                .map(Settled::nominated)
                .or(() -> creation.classToConstruct().flatMap(type -> nominate(type, creation.name())))
                .map(constructors -> creation.following(creation.definition(), constructors))
                .orElse(creation);
    }

    Creation processDefinition(Creation creation) {
        Settled outcome = settlementOf(creation.definition()).orElseGet(() -> settle(creation));
        return creation.following(outcome.edited(), creation.nominated());
    }

    private Settled settle(Creation creation) {
        ResolvedDefinition source = creation.definition();
        ResolvedDefinition edited = source.edited(copy -> chain.all(DefinitionProcessor.class)
                .forEach(processor -> processor.merged(copy, creation.instance().getClass(), source.name())));
        Settled outcome = new Settled(source, creation.nominated(), edited);
        if (source.topLevel()) {
            settled.put(source.name(), outcome);
        }
        return outcome;
    }

    private Optional<List<Constructor<?>>> nominate(Class<?> type, String name) {
        return chain.firstAnswer(SmartInstantiationProcessor.class, asked -> asked.nominateConstructors(type, name))
                .map(List::of);
    }

    private Optional<Settled> settlementOf(ResolvedDefinition definition) {
        return Optional.ofNullable(settled.get(definition.name())).filter(known -> definition.equals(known.source));
    }
}
