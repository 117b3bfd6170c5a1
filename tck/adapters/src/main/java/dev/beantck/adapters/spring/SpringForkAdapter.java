package dev.beantck.adapters.spring;

import dev.beantck.adapters.spring.internal.fork.Fork;
import dev.beantck.core.Container;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.Dialect;
import dev.beantck.core.FailureKind;
import dev.beantck.core.Setup;
import dev.beantck.fixtures.Feature;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The whole {@link SpringAdapter} for a fork of Spring that has renamed packages, classes or methods. It needs no Spring
 * on the class path. A rule that needs something which the fork lacks is unsupported.
 *
 * <pre>{@code
 * public class AcmeAdapter extends SpringForkAdapter {
 *     public AcmeAdapter() {
 *         super("org.springframework -> com.acme",
 *                 "DefaultListableBeanFactory -> StandardBeanFactory",
 *                 "InitializingBean#afterPropertiesSet -> init");
 *     }
 * }
 * }</pre>
 */
public abstract class SpringForkAdapter implements ContainerAdapter {
    private final Fork fork;

    /**
     * Checks the mapping against the fork, and fails with what to change if it does not fit.
     *
     * @param mapping lines of the form {@code SPRING'S NAME -> THE FORK'S NAME}, each for a package with its
     *     subpackages, a class, or a {@code Class#method}. A class needs its package only if the line moves it.
     */
    protected SpringForkAdapter(String... mapping) {
        this.fork = new Fork(List.of(mapping), getClass().getClassLoader());
    }

    @Override
    public Dialect dialect() {
        return fork.dialect();
    }

    @Override
    public Set<Feature> features() {
        return fork.features();
    }

    @Override
    public Container create(Setup setup) throws Exception {
        return fork.adapter().create(setup);
    }

    @Override
    public FailureKind kindOf(Throwable failure) {
        return fork.adapter().kindOf(failure);
    }

    @Override
    public @Nullable Throwable causeOf(Throwable failure) {
        return fork.adapter().causeOf(failure);
    }
}
