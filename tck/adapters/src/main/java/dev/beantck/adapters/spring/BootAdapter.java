package dev.beantck.adapters.spring;

import dev.beantck.adapters.spring.internal.BootContexts;
import dev.beantck.adapters.spring.internal.SpringFeatures;
import dev.beantck.core.Container;
import dev.beantck.core.Setup;
import dev.beantck.fixtures.Feature;
import java.util.Set;

/**
 * Runs rules on a context as Spring Boot 3 or 4 prepares it for an application that sets nothing, and that has neither a
 * web server nor auto-configuration. It needs {@code spring-boot-test} on the class path.
 */
public final class BootAdapter extends SpringAdapter {

    @Override
    public Set<Feature> features() {
        return SpringFeatures.ofPreparedContext();
    }

    @Override
    public Container create(Setup setup) throws Exception {
        return BootContexts.create(setup);
    }
}
