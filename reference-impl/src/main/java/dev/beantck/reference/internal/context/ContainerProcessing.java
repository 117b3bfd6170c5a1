package dev.beantck.reference.internal.context;

import dev.beantck.reference.callback.Ordered;
import dev.beantck.reference.callback.Prioritized;
import dev.beantck.reference.internal.bean.BeanContainer;
import dev.beantck.reference.processor.ContainerProcessor;
import dev.beantck.reference.processor.RegistryProcessor;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** The first step of a refresh: registry processors add definitions, then all container processors edit them. */
final class ContainerProcessing {
    private final BeanContainer container;
    private final Tiers tiers;
    private final List<ContainerProcessor> registrars = new ArrayList<>();
    private final Set<String> seen = new HashSet<>();

    ContainerProcessing(BeanContainer container, Tiers tiers) {
        this.container = container;
        this.tiers = tiers;
    }

    void run(List<ContainerProcessor> added) {
        List<ContainerProcessor> known = List.copyOf(added);
        List<ContainerProcessor> plain = new ArrayList<>();
        for (ContainerProcessor processor : known) {
            if (processor instanceof RegistryProcessor registrar) {
                addDefinitions(registrar);
                if (added.size() > known.size()) {
                    throw new ConcurrentModificationException("A processor that was added by hand has added another");
                }
            } else {
                plain.add(processor);
            }
        }
        registryRound(name -> tiers.is(name, Prioritized.class));
        registryRound(name -> tiers.is(name, Ordered.class));
        while (registryRound(name -> true)) {
            // Each round may define further registry processors.
        }

        process(registrars);
        process(plain);
        tiers.activate(unseen(ContainerProcessor.class), ContainerProcessor.class, this::process);
        container.definitions.discardUnusedBlueprints();
    }

    /** Runs the registry processors of a tier that have not run yet, and tells whether there were any. */
    private boolean registryRound(Predicate<String> tier) {
        List<RegistryProcessor> round = new ArrayList<>();
        for (String name : unseen(RegistryProcessor.class)) {
            if (tier.test(name)) {
                round.add(container.get(name, RegistryProcessor.class));
                seen.add(name);
            }
        }
        tiers.sorted(round).forEach(this::addDefinitions);
        return !round.isEmpty();
    }

    private List<String> unseen(Class<?> kind) {
        return tiers.namesOf(kind).stream().filter(name -> !seen.contains(name)).toList();
    }

    private void addDefinitions(RegistryProcessor registrar) {
        registrar.addDefinitions(container);
        registrars.add(registrar);
    }

    private void process(List<ContainerProcessor> processors) {
        processors.forEach(processor -> processor.processContainer(container));
    }
}
