package dev.beantck.adapters.spring;

import dev.beantck.adapters.spring.internal.AotContexts;
import dev.beantck.adapters.spring.internal.SpringFeatures;
import dev.beantck.core.Container;
import dev.beantck.core.Isolation;
import dev.beantck.core.Setup;
import dev.beantck.fixtures.Feature;
import java.util.Set;

/**
 * Runs rules on Spring's ahead-of-time mode, from 6.2 on and on the JVM: Spring writes each scenario's definitions as
 * code, and a second context starts from that code alone. Only the second one is traced.
 */
public final class SpringAotAdapter extends SpringAdapter {

    private final AotContexts contexts = new AotContexts();

    /** Spring cannot write a supplier as code, and says so. */
    @Override
    public Set<Feature> features() {
        Set<Feature> features = SpringFeatures.ofPreparedContext();
        features.remove(Feature.SUPPLIERS);
        return features;
    }

    /** Generated classes take their names from the probes, so two scenarios would collide. */
    @Override
    public Isolation isolation() {
        return Isolation.PROBES;
    }

    @Override
    public Container create(Setup setup) throws Exception {
        return contexts.create(setup);
    }
}
