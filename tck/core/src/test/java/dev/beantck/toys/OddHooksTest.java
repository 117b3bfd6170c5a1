package dev.beantck.toys;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beantck.core.Container;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.Definition;
import dev.beantck.core.Dialect;
import dev.beantck.core.Setup;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import java.lang.reflect.ParameterizedType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Hooks whose signatures are nothing like Spring's. */
public class OddHooksTest {

    public interface Managed {}

    public interface Enlisted {}

    public interface Listener<E> {
        void on(E event);
    }

    public record Created(String name, Object bean) {}

    public interface Decorator<T extends Managed> {
        Optional<T> decorate(T bean);

        int weight();
    }

    /** Every bean must be managed, a listener must be enlisted, and a replacement must have the original's class. */
    static class Adapter implements ContainerAdapter {

        @Override
        public Dialect dialect() {
            return Dialect.empty()
                    .marker(Managed.class)
                    .typeArguments(Listener.class, Created.class)
                    .method(Hook.BEFORE_INIT, Listener.class, "on")
                    .marker(Enlisted.class, Hook.BEFORE_INIT)
                    .unpack(Created.class, event -> List.of(event.name(), event.bean()))
                    .method(Hook.AFTER_INIT, Decorator.class, "decorate")
                    .convert(Hook.AFTER_INIT, Optional::ofNullable)
                    .otherwise("weight", "7");
        }

        @Override
        public Set<Feature> features() {
            return Set.of();
        }

        @Override
        public Container create(Setup setup) {
            Map<String, Managed> beans = new LinkedHashMap<>();
            Container.Signal start = () -> {
                for (Definition definition : setup.definitions()) {
                    Managed bean = (Managed) definition.type().getConstructor().newInstance();
                    for (Managed earlier : beans.values()) {
                        bean = (Managed) definition.type().cast(process(earlier, definition.name(), bean));
                    }
                    beans.put(definition.name(), bean);
                }
            };
            return Container.of(start, beans::get, () -> {});
        }

        @SuppressWarnings("unchecked")
        private static Managed process(Managed processor, String name, Managed bean) {
            boolean listens = Stream.of(processor.getClass().getGenericInterfaces())
                    .anyMatch(type -> type instanceof ParameterizedType generic
                            && generic.getActualTypeArguments()[0] == Created.class);
            if (listens && processor instanceof Enlisted) {
                ((Listener<Created>) processor).on(new Created(name, bean));
            }
            return processor instanceof Decorator<?> decorator && decorator.weight() == 7
                    ? ((Decorator<Managed>) decorator).decorate(bean).orElseThrow()
                    : bean;
        }
    }

    @Test
    void argumentsAndAnswersAreTranslated() {
        assertThat(Toys.run(
                        new Adapter(),
                        "beans: {p: {hooks: {beforeInit: show, afterInit: wrap}}, a: {}}, steps: [start, get a]"))
                .containsExactly("""
                        start
                          p.beforeInit(a)
                            sees a
                          p.afterInit(a)
                            returns wrapper(a, by p)
                        get a
                          gives wrapper(a, by p)
                        """);
    }

    @Test
    void whatTheContainerCannotExpressIsUnsupported() {
        assertThat(Toys.run(
                        new Adapter(),
                        "beans: {p: {hooks: {beforeInit: wrap}}}, steps: start",
                        "beans: {p: {hooks: afterInit, order: 1}}, steps: [start, close]"))
                .containsExactly(
                        "Unsupported[missing=[Hook.BEFORE_INIT with an answer]]",
                        "Unsupported[missing=[Feature.CLOSE, Hook.ORDER]]");
    }

    @Test
    void typeArgumentsMustFit() {
        assertThatThrownBy(() -> Dialect.empty().typeArguments(Listener.class))
                .hasMessageContaining("does not take 0 type arguments");
    }

    @Test
    void typeArgumentsMayFollowTheMapping() {
        Adapter late = new Adapter() {
            @Override
            public Dialect dialect() {
                return Dialect.empty()
                        .marker(Managed.class)
                        .method(Hook.BEFORE_INIT, Listener.class, "on")
                        .marker(Enlisted.class, Hook.BEFORE_INIT)
                        .unpack(Created.class, event -> List.of(event.name(), event.bean()))
                        .typeArguments(Listener.class, Created.class);
            }
        };

        assertThat(Bindings.of(late.dialect())
                        .of(Hook.BEFORE_INIT)
                        .orElseThrow()
                        .parameters())
                .containsExactly(Created.class);
        assertThat(Toys.run(late, "beans: {p: {hooks: beforeInit}, a: {}}, steps: start"))
                .containsExactly("start\n  p.beforeInit(a)\n");
    }
}
