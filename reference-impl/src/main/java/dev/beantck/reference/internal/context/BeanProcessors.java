package dev.beantck.reference.internal.context;

import dev.beantck.reference.Warning;
import dev.beantck.reference.internal.registry.ProcessorChain;
import dev.beantck.reference.internal.registry.Tier;
import dev.beantck.reference.processor.BeanProcessor;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Builds a context's chain. The built-in processors join with the prioritized ones. */
public record BeanProcessors(
        ProcessorChain chain,
        DeclaredBeans beans,
        ContextAwareness awareness,
        ListenerDetection listenerDetection,
        List<BeanProcessor> builtIn,
        Consumer<Warning> warnings) {

    void addThoseOfTheContext() {
        chain.refreshBegins();
        chain.add(awareness, Tier.CONTEXT_AWARE);
        chain.add(listenerDetection, Tier.LISTENER_DETECTION);
    }

    /** A tier joins as a whole, so a processor is itself processed only by those of earlier tiers. */
    void detect() {
        chain.add(new EarlyBeanWarning(chain, warnings));
        beans.byTier(beans.of(BeanProcessor.class)).forEach((tier, names) -> {
            List<BeanProcessor> created = beans.create(names, BeanProcessor.class);
            List<BeanProcessor> own = tier == Tier.PRIORITY_ORDERED ? builtIn : List.of();
            Stream.concat(own.stream(), created.stream()).forEach(processor -> chain.add(processor, tier));
        });
        chain.detectionEnds();
    }

    private record EarlyBeanWarning(ProcessorChain chain, Consumer<Warning> warnings) implements BeanProcessor {
        @Override
        public Object afterInit(Object bean, String name) {
            if (!chain.isComplete() && !(bean instanceof BeanProcessor)) {
                warnings.accept(new Warning(Warning.Kind.MISSED_PROCESSORS, name, null));
            }
            return bean;
        }
    }
}
