package dev.beantck.reference.internal.context;

import dev.beantck.reference.Container;
import dev.beantck.reference.internal.registry.BeanName;
import dev.beantck.reference.internal.registry.Tier;
import dev.beantck.reference.processor.ContainerProcessor;
import dev.beantck.reference.processor.RegistryProcessor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Runs the processors that add and edit definitions. The built-in ones take their turn among the prioritized. */
public record ContainerProcessors(
        Container container, DeclaredBeans beans, List<ContainerProcessor> added, List<RegistryProcessor> builtIn) {

    void addAndEditDefinitions() {
        Set<BeanName> done = new HashSet<>();
        edit(addDefinitions(done).stream());
        edit(added.stream().filter(processor -> !(processor instanceof RegistryProcessor)));
        beans.byTier(pending(ContainerProcessor.class, done))
                .forEach((tier, names) -> edit(tier.arrange(beans.create(names, ContainerProcessor.class).stream())));
    }

    /** Each round admits one more tier, and rounds go on while processors define others. Returns those that ran. */
    private List<RegistryProcessor> addDefinitions(Set<BeanName> done) {
        List<RegistryProcessor> ran = new ArrayList<>();
        add(added.stream().filter(RegistryProcessor.class::isInstance).map(RegistryProcessor.class::cast), ran);
        int round = 1;
        do {
            List<Tier> admitted = Tier.DETECTED.stream().limit(round).toList();
            List<BeanName> names = pending(RegistryProcessor.class, done);
            names.removeIf(name -> !admitted.contains(beans.tierOf(name)));
            done.addAll(names);
            List<RegistryProcessor> processors = new ArrayList<>(round == 1 ? builtIn : List.of());
            processors.addAll(beans.create(names, RegistryProcessor.class));
            add(processors.stream().sorted(Tier.PRECEDENCE), ran);
            round++;
        } while (!pending(RegistryProcessor.class, done).isEmpty());
        return ran;
    }

    private void add(Stream<RegistryProcessor> processors, List<RegistryProcessor> ran) {
        for (RegistryProcessor processor : processors.toList()) {
            processor.addDefinitions(container);
            ran.add(processor);
        }
    }

    private void edit(Stream<? extends ContainerProcessor> processors) {
        processors.forEachOrdered(processor -> processor.processContainer(container));
    }

    private List<BeanName> pending(Class<?> kind, Set<BeanName> done) {
        List<BeanName> names = new ArrayList<>(beans.of(kind));
        names.removeAll(done);
        return names;
    }
}
