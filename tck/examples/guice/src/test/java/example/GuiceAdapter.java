package example;

import com.google.inject.Binder;
import com.google.inject.Guice;
import com.google.inject.Inject;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.TypeLiteral;
import com.google.inject.binder.ScopedBindingBuilder;
import com.google.inject.matcher.Matchers;
import com.google.inject.name.Named;
import com.google.inject.name.Names;
import com.google.inject.spi.InjectionListener;
import com.google.inject.spi.TypeEncounter;
import com.google.inject.spi.TypeListener;
import dev.beantck.core.Container;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.Definition;
import dev.beantck.core.Dialect;
import dev.beantck.core.Mark;
import dev.beantck.core.Setup;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Guice has no init or destroy callbacks, and cannot be closed. Its nearest thing to a post-processor is an injection
 * listener, which a module registers and which cannot replace the object.
 */
public class GuiceAdapter implements ContainerAdapter {
    @Override
    public Dialect dialect() {
        return Dialect.empty()
                .method(Hook.AFTER_INIT, InjectionListener.class, "afterInjection")
                .mark(Mark.INJECT, Inject.class)
                .mark(Mark.PROPERTY, Inject.class)
                .mark(Mark.CONSTRUCTOR, Inject.class)
                .mark(Mark.QUALIFIER, Named.class);
    }

    @Override
    public Set<Feature> features() {
        return Set.of(
                Feature.PROPERTIES,
                Feature.SETTER_CALLS,
                Feature.CONSTRUCTOR_ARGUMENTS,
                Feature.PROTOTYPES,
                Feature.LAZY_BEANS,
                Feature.ADD_PROCESSORS,
                Feature.EARLY_CALLS);
    }

    @Override
    public boolean detectsProcessors() {
        return false;
    }

    @Override
    public Container create(Setup setup) {
        return new Handle(setup.definitions());
    }

    private static final class Handle implements Container, TypeListener {
        private final List<Definition> beans;
        private final List<InjectionListener<Object>> listeners = new ArrayList<>();
        private Provider<Injector> injector = () -> {
            throw new IllegalStateException("There is no injector before the start");
        };

        Handle(List<Definition> beans) {
            this.beans = beans;
        }

        @Override
        public void start() {
            Guice.createInjector(binder -> {
                injector = binder.getProvider(Injector.class); // Unlike the result, it serves while beans are made.
                binder.bindListener(Matchers.any(), this);
                beans.forEach(bean -> bind(binder, bean, ownInterface(bean)));
            });
        }

        @Override
        public Object get(String name) {
            return injector.get().getInstance(Key.get(Object.class, Names.named(name)));
        }

        @Override
        @SuppressWarnings("unchecked")
        public void addProcessor(Object processor) {
            listeners.add((InjectionListener<Object>) processor);
        }

        @Override
        public <I> void hear(TypeLiteral<I> type, TypeEncounter<I> encounter) {
            listeners.forEach(encounter::register);
        }
    }

    /** The probes ask for a bean by its name and its own interface, or by its name and {@code Object}. */
    private static <T> void bind(Binder binder, Definition bean, Class<T> ownInterface) {
        Key<T> key = Key.get(ownInterface, Names.named(bean.name()));
        ScopedBindingBuilder binding = binder.bind(key).to(bean.type().asSubclass(ownInterface));
        if (bean.isPrototype()) {
            binding.in(Scopes.NO_SCOPE);
        } else if (bean.isLazy()) {
            binding.in(Scopes.SINGLETON);
        } else {
            binding.asEagerSingleton();
        }
        // A link to an eager singleton would be eager too, and Guice would try a failing bean once more for it.
        binder.bind(key.ofType(Object.class)).toProvider(binder.getProvider(key));
    }

    private static Class<?> ownInterface(Definition bean) {
        return Stream.of(bean.type().getInterfaces())
                .filter(type -> type.getSimpleName().startsWith("Is"))
                .findFirst()
                .orElseThrow();
    }
}
