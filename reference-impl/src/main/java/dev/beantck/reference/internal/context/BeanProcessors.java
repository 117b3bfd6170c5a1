package dev.beantck.reference.internal.context;

import dev.beantck.reference.Warning;
import dev.beantck.reference.internal.chain.ProcessorChain;
import dev.beantck.reference.internal.chain.Tier;
import dev.beantck.reference.processor.BeanProcessor;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Builds a context's chain. */
public final class BeanProcessors {
    private final ProcessorChain chain;
    private final DeclaredBeans beans;
    private final ContextAwareness awareness;
    private final ListenerDetection listenerDetection;
    private final List<BeanProcessor> builtIn;
    private final Consumer<Warning> warnings;

    /** The built-in processors are prioritized, and join with the detected ones of that tier. */
    public BeanProcessors(
            ProcessorChain chain,
            DeclaredBeans beans,
            ContextAwareness awareness,
            ListenerDetection listenerDetection,
            List<BeanProcessor> builtIn,
            Consumer<Warning> warnings) {
        this.chain = chain;
        this.beans = beans;
        this.awareness = awareness;
        this.listenerDetection = listenerDetection;
        this.builtIn = builtIn;
        this.warnings = warnings;
    }

    void addThoseOfTheContext() {
        chain.refreshBegins();
        chain.add(awareness, Tier.CONTEXT_AWARE);
        chain.add(listenerDetection, Tier.LISTENER_DETECTION);
    }

    /** A tier joins as a whole, so a processor is itself processed only by those of earlier tiers. */
    void detect() {
        chain.add(new EarlyBeanWarning());
        beans.byTier(beans.of(BeanProcessor.class)).forEach((tier, names) -> {
            List<BeanProcessor> created = beans.create(names, BeanProcessor.class);
            List<BeanProcessor> own = tier == Tier.PRIORITY_ORDERED ? builtIn : List.of();
            Stream.concat(own.stream(), created.stream()).forEach(processor -> chain.add(processor, tier));
        });
        chain.detectionEnds();
    }

    private final class EarlyBeanWarning implements BeanProcessor {
        @Override
        public Object afterInit(Object bean, String name) {
            if (!chain.isComplete() && !(bean instanceof BeanProcessor)) {
                warnings.accept(new Warning(Warning.Kind.MISSED_PROCESSORS, name, null));
            }
            return bean;
        }
    }
}
