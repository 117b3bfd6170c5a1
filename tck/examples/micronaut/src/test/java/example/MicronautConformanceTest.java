package example;

import dev.beantck.core.ContainerAdapter;
import dev.beantck.junit.LifecycleSuite;

class MicronautConformanceTest extends LifecycleSuite {
    @Override
    protected ContainerAdapter adapter() {
        return new MicronautAdapter();
    }

    /** Micronaut calls processors in hash order, which one run could get right by luck. */
    @Override
    protected int repeat() {
        return 15;
    }
}
