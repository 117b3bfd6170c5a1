package dev.beantck.reference.internal.context;

import dev.beantck.reference.Container;
import dev.beantck.reference.internal.chain.Precedence;
import dev.beantck.reference.internal.chain.Tier;
import dev.beantck.reference.internal.definition.BeanName;
import dev.beantck.reference.processor.ContainerProcessor;
import dev.beantck.reference.processor.RegistryProcessor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Runs the processors that add and edit definitions. */
public final class ContainerProcessors {
    private final Container container;
    private final DeclaredBeans beans;
    private final List<ContainerProcessor> added;
    private final List<RegistryProcessor> builtIn;

    /** The built-in processors are prioritized, and take their turn among the detected ones. */
    public ContainerProcessors(
            Container container, DeclaredBeans beans, List<ContainerProcessor> added, List<RegistryProcessor> builtIn) {
        this.container = container;
        this.beans = beans;
        this.added = added;
        this.builtIn = builtIn;
    }

    /** All definitions are added before any is edited. */
    void run() {
        Set<BeanName> done = new HashSet<>();
        edit(addDefinitions(done));
        edit(added.stream()
                .filter(processor -> !(processor instanceof RegistryProcessor))
                .toList());
        beans.byTier(pending(ContainerProcessor.class, done).toList()).forEach((tier, names) -> {
            List<ContainerProcessor> processors = beans.create(names, ContainerProcessor.class);
            edit(tier.isSorted() ? sorted(processors.stream()) : processors);
        });
    }

    /** Each round admits one more tier, and rounds go on while processors define others. Returns those that ran. */
    private List<RegistryProcessor> addDefinitions(Set<BeanName> done) {
        List<RegistryProcessor> ran = new ArrayList<>();
        Consumer<RegistryProcessor> run = processor -> {
            processor.addDefinitions(container);
            ran.add(processor);
        };
        added.stream()
                .filter(RegistryProcessor.class::isInstance)
                .map(RegistryProcessor.class::cast)
                .forEach(run);
        for (int round = 0;
                round == 0 || pending(RegistryProcessor.class, done).findAny().isPresent();
                round++) {
            List<Tier> admitted = Tier.DETECTED.stream().limit(round + 1L).toList();
            List<BeanName> names = pending(RegistryProcessor.class, done)
                    .filter(name -> admitted.contains(beans.tierOf(name)))
                    .toList();
            done.addAll(names);
            Stream<RegistryProcessor> own = round == 0 ? builtIn.stream() : Stream.empty();
            sorted(Stream.concat(own, beans.create(names, RegistryProcessor.class).stream()))
                    .forEach(run);
        }
        return ran;
    }

    private void edit(List<? extends ContainerProcessor> processors) {
        processors.forEach(processor -> processor.processContainer(container));
    }

    private Stream<BeanName> pending(Class<?> kind, Set<BeanName> done) {
        return beans.of(kind).stream().filter(name -> !done.contains(name));
    }

    private static <P> List<P> sorted(Stream<P> processors) {
        return processors.sorted(Precedence.FIRST_TO_LAST).toList();
    }
}
