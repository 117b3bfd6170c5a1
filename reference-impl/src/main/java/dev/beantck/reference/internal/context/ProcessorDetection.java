package dev.beantck.reference.internal.context;

import dev.beantck.reference.Warning;
import dev.beantck.reference.internal.bean.BeanContainer;
import dev.beantck.reference.processor.BeanProcessor;
import dev.beantck.reference.processor.DefinitionProcessor;
import java.util.ArrayList;
import java.util.List;

/**
 * The second step of a refresh: bean processors join the chain tier by tier, so each is processed by the earlier tiers
 * only. Definition processors then move to the end.
 */
final class ProcessorDetection {
    private final BeanContainer container;
    private final Tiers tiers;

    ProcessorDetection(BeanContainer container, Tiers tiers) {
        this.container = container;
        this.tiers = tiers;
    }

    void run() {
        List<String> names = tiers.namesOf(BeanProcessor.class);
        container.addProcessor(new EarlyBeanReporter(container.processors.size() + 1 + names.size()));
        List<BeanProcessor> detected = new ArrayList<>();
        tiers.activate(names, BeanProcessor.class, tier -> {
            container.processors.add(tier);
            detected.addAll(tier);
        });
        detected.removeIf(processor -> !(processor instanceof DefinitionProcessor));
        container.processors.add(tiers.sorted(detected));
    }

    /** Warns of each ordinary bean that is finished while the chain is still short. */
    private final class EarlyBeanReporter implements BeanProcessor {
        private final int fullChain;

        EarlyBeanReporter(int fullChain) {
            this.fullChain = fullChain;
        }

        @Override
        public Object afterInit(Object bean, String name) {
            if (!(bean instanceof BeanProcessor) && container.processors.size() < fullChain) {
                container.settings.warnings().accept(new Warning(Warning.Kind.MISSED_PROCESSORS, name, null));
            }
            return bean;
        }
    }
}
