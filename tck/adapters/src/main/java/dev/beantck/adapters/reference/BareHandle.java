package dev.beantck.adapters.reference;

import dev.beantck.core.Definition;
import dev.beantck.core.Edit;
import dev.beantck.core.Setup;
import dev.beantck.reference.Beans;
import dev.beantck.reference.Container;
import dev.beantck.reference.Settings;
import dev.beantck.reference.processor.BeanProcessor;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The handle of a bare container. */
class BareHandle implements dev.beantck.core.Container {
    private final Supplier<Container> container;
    private final Translation translation;

    /** Takes a supplier, because a reloading context changes its container. */
    BareHandle(Supplier<Container> container, Translation translation) {
        this.container = container;
        this.translation = translation;
    }

    static BareHandle of(Settings settings, Setup setup) {
        Container container = setup.parent()
                .map(parent -> ((BareHandle) parent).container.get().createChild(settings))
                .orElseGet(() -> Container.create(settings));
        Translation translation = new Translation(setup);
        translation.fill(container);
        return new BareHandle(() -> container, translation);
    }

    /** Where a program would look its beans up. */
    Beans beans() {
        return container.get();
    }

    @Override
    public void start() {
        container.get().createSingletons();
    }

    @Override
    public void close() {
        container.get().destroySingletons();
    }

    @Override
    public @Nullable Object get(String name) {
        return beans().get(name);
    }

    @Override
    public Object getByType(Class<?> type) {
        return beans().get(type);
    }

    @Override
    public Collection<?> getAll(Class<?> type) {
        return beans().getAll(type).values();
    }

    @Override
    public @Nullable Object getWith(String name, Object argument) {
        return beans().get(name, List.of(argument));
    }

    @Override
    public @Nullable Class<?> typeOf(String name) {
        return beans().typeOf(name);
    }

    @Override
    public void define(Definition definition) {
        translation.define(container.get(), definition);
    }

    @Override
    public void remove(String name) {
        container.get().undefine(name);
    }

    @Override
    public void edit(String name, Edit edit) {
        translation.apply(edit, container.get().definition(name));
    }

    @Override
    public Object changeProperty(Object values, String property, @Nullable Object value) {
        Map<Object, Object> changed = new LinkedHashMap<>((Map<?, ?>) values);
        changed.compute(property, (key, old) -> value);
        return changed;
    }

    @Override
    public void registerSingleton(String name, Object instance) {
        container.get().register(name, instance);
    }

    @Override
    public void registerDependent(String dependent, String dependency) {
        container.get().addDependency(dependent, dependency);
    }

    @Override
    public void addProcessor(Object processor) {
        container.get().addProcessor((BeanProcessor) processor);
    }

    @Override
    public void autowire(Object instance) {
        container.get().autowire(instance);
    }

    @Override
    public Object initialize(String name, Object instance) {
        return container.get().initialize(instance, name);
    }

    @Override
    public Object create(Class<?> type) {
        return container.get().create(type);
    }

    @Override
    public void destroyObject(Object instance) {
        container.get().destroy(instance);
    }

    @Override
    public void destroy(String name, Object instance) {
        container.get().destroy(name, instance);
    }

    @Override
    public void destroySingleton(String name) {
        container.get().destroySingleton(name);
    }

    @Override
    public void destroyScoped(String name) {
        container.get().destroyScoped(name);
    }
}
