package dev.beantck.adapters.spring;

import dev.beantck.adapters.spring.internal.SpringContainers;
import dev.beantck.adapters.spring.internal.SpringFailures;
import dev.beantck.adapters.spring.internal.SpringFeatures;
import dev.beantck.core.Container;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.Dialect;
import dev.beantck.core.FailureKind;
import dev.beantck.core.Setup;
import dev.beantck.fixtures.Feature;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Runs rules on the Spring on the class path, from 4.3 on, or on a context of your own that implements Spring's
 * interfaces:
 *
 * <pre>{@code
 * public class MyAdapter extends SpringAdapter {
 *     public MyAdapter() {
 *         super(MyContext::new);
 *     }
 * }
 * }</pre>
 */
public class SpringAdapter implements ContainerAdapter {
    private final @Nullable Supplier<? extends ConfigurableApplicationContext> ownContexts;

    /** For Spring's own contexts and its bare factory. */
    public SpringAdapter() {
        this.ownContexts = null;
    }

    /**
     * For another context. Each one must be new and not yet refreshed, and its bean factory must be a
     * {@code BeanDefinitionRegistry}. Spring's annotation processors are registered in it.
     */
    protected SpringAdapter(Supplier<? extends ConfigurableApplicationContext> contexts) {
        this.ownContexts = contexts;
    }

    @Override
    public Dialect dialect() {
        return SpringDialect.foundBy(SpringAdapter.class.getClassLoader());
    }

    @Override
    public Set<Feature> features() {
        return ownContexts == null ? SpringFeatures.ofStockSpring() : SpringFeatures.ofAnyContext();
    }

    @Override
    public Container create(Setup setup) throws Exception {
        return ownContexts == null ? SpringContainers.stock(setup) : SpringContainers.around(ownContexts, setup);
    }

    @Override
    public FailureKind kindOf(Throwable failure) {
        return SpringFailures.kindOf(failure);
    }

    @Override
    public @Nullable Throwable causeOf(Throwable failure) {
        return SpringFailures.causeOf(failure);
    }
}
