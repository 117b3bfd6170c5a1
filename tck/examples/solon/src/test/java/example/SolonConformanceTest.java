package example;

import dev.beantck.core.ContainerAdapter;
import dev.beantck.junit.LifecycleSuite;

class SolonConformanceTest extends LifecycleSuite {
    @Override
    protected ContainerAdapter adapter() {
        return new SolonAdapter();
    }

    /** Solon starts and stops unrelated beans in hash order, which one run could get right by luck. */
    @Override
    protected int repeat() {
        return 25;
    }
}
