package example;

import dev.beantck.core.ContainerAdapter;
import dev.beantck.junit.LifecycleSuite;

class GuiceConformanceTest extends LifecycleSuite {
    @Override
    protected ContainerAdapter adapter() {
        return new GuiceAdapter();
    }
}
