package dev.beantck.core.internal.probe;

import dev.beantck.core.internal.dialect.AdapterFault;
import dev.beantck.core.internal.source.ProbeSources;
import dev.beantck.fixtures.internal.model.Bean;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The loaded classes of one scenario's beans. */
public record ProbeClasses(ProbeSources sources, ClassLoader loader) {

    public Class<?> classOf(Bean bean) {
        return load(sources.className(bean));
    }

    public Class<?> markerOf(Bean bean) {
        return load(sources.markerName(bean));
    }

    public Class<?> factoryClassOf(Bean bean) {
        return load(sources.className(bean) + ProbeSources.FACTORY_SUFFIX);
    }

    /** The constructor with the defined arguments first, then the one with the candidates, if any. */
    List<Constructor<?>> constructorsOf(Bean bean) {
        return Arrays.stream(classOf(bean).getConstructors())
                .sorted(Comparator.comparingInt(Constructor::getParameterCount))
                .toList();
    }

    /** The bean to which a class or one of its proxy classes belongs. */
    Optional<Bean> beanOf(Class<?> type) {
        return sources.scenario().beans().stream()
                .filter(bean -> markerOf(bean).isAssignableFrom(type))
                .findFirst();
    }

    private Class<?> load(String name) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException e) {
            throw new AdapterFault("the compiled probe " + name + " has gone from the cache");
        }
    }
}
