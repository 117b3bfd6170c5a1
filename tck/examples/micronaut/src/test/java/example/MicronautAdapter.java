package example;

import dev.beantck.adapters.spring.SpringDialect;
import dev.beantck.core.Container;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.Declaration;
import dev.beantck.core.Definition;
import dev.beantck.core.Dialect;
import dev.beantck.core.Mark;
import dev.beantck.core.Setup;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.Service;
import io.micronaut.spring.context.MicronautApplicationContext;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import javax.annotation.processing.Processor;
import org.springframework.beans.factory.annotation.Autowired;

/** Micronaut Spring reads Spring's annotations at compile time, and offers Spring's interfaces at run time. */
public class MicronautAdapter implements ContainerAdapter {
    @Override
    public Dialect dialect() {
        return SpringDialect.foundBy(getClass().getClassLoader())
                .without(Service.values()) // These are parts of Spring's own container.
                // It never calls these (IgnoredCallbacksTest). Rules that need just some destroy or Aware callback
                // would
                // pick them over @PreDestroy and setBeanFactory, and fail over that.
                .without(Hook.DESTROY, Hook.SET_BEAN_NAME)
                .mark(Mark.PROPERTY, Autowired.class)
                .mark(Mark.CONSTRUCTOR, Autowired.class)
                .components(bean -> named("stereotype.Component", bean))
                .beanMethods(bean -> named("context.annotation.Bean", bean))
                .annotationProcessors(() -> ServiceLoader.load(Processor.class));
    }

    @Override
    public Set<Feature> features() {
        return Set.of(
                Feature.PROPERTIES,
                Feature.SETTER_CALLS,
                Feature.CONSTRUCTOR_ARGUMENTS,
                Feature.PROTOTYPES,
                Feature.LAZY_BEANS,
                Feature.CLOSE);
    }

    @Override
    public Container create(Setup setup) {
        List<Class<?>> classes =
                setup.definitions().stream().<Class<?>>map(Definition::type).toList();
        var context = new MicronautApplicationContext(new InGivenOrder(classes).classLoader(setup.classLoader()));
        return Container.of(context::start, context::getBean, context::close);
    }

    /** Micronaut's singletons are lazy unless they are in the scope {@code Context}. */
    private static String named(String springAnnotation, Declaration bean) {
        String eager = bean.isLazy() ? "" : "@io.micronaut.context.annotation.Context";
        return "@org.springframework." + springAnnotation + "(\"" + bean.name() + "\") "
                + (bean.isPrototype() ? "@io.micronaut.context.annotation.Prototype" : eager);
    }
}
