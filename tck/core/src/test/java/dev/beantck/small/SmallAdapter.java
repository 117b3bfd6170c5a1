package dev.beantck.small;

import dev.beantck.core.Container;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.Definition;
import dev.beantck.core.Dialect;
import dev.beantck.core.Setup;
import dev.beantck.fixtures.Feature;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The faults are asked for anew for each container, so that one set of compiled probes serves them all. */
record SmallAdapter(Size size, Supplier<Set<Fault>> faults) implements ContainerAdapter {
    @Override
    public Dialect dialect() {
        return size.dialect();
    }

    @Override
    public Set<Feature> features() {
        return size.features();
    }

    @Override
    public boolean detectsProcessors() {
        return size != Size.ONE_BY_API;
    }

    @Override
    public Container create(Setup setup) {
        if (size == Size.THREE) {
            List<Class<?>> classes =
                    setup.definitions().stream().<Class<?>>map(Definition::type).toList();
            return Container.startedBy(
                    () -> SmallContainer.of(classes, faults.get()), SmallContainer::get, SmallContainer::close);
        }
        SmallContainer container = new SmallContainer(detectsProcessors(), faults.get());
        for (Definition bean : setup.definitions()) {
            container.define(new Beans.Recipe(bean.name(), bean.type(), bean.isPrototype(), bean.properties()));
        }
        return new Handle(container);
    }

    private record Handle(SmallContainer container) implements Container {
        @Override
        public void start() throws Exception {
            container.start();
        }

        @Override
        public @Nullable Object get(String name) throws Exception {
            return container.get(name);
        }

        @Override
        public @Nullable Object getByType(Class<?> type) throws Exception {
            return container.get(type);
        }

        @Override
        public Collection<?> getAll(Class<?> type) throws Exception {
            return container.getAll(type);
        }

        @Override
        public void addProcessor(Object processor) {
            container.addProcessor((Api.Processor) processor);
        }

        @Override
        public Object changeProperty(Object values, String property, @Nullable Object value) {
            Map<String, Object> copy = new LinkedHashMap<>(((Api.Values) values).byProperty());
            copy.compute(property, (name, old) -> value);
            return new Api.Values(copy);
        }

        @Override
        public void close() throws Exception {
            container.close();
        }
    }
}
