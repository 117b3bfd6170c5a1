package dev.beantck.toys;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.core.Container;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.Definition;
import dev.beantck.core.Dialect;
import dev.beantck.core.Mark;
import dev.beantck.core.Setup;
import dev.beantck.fixtures.Feature;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Where a dialect's annotations end up on the compiled probes. */
public class MarksTest {

    @Retention(RetentionPolicy.RUNTIME)
    public @interface Config {
        String value() default "";
    }

    @Retention(RetentionPolicy.RUNTIME)
    public @interface Configurable {}

    @Retention(RetentionPolicy.RUNTIME)
    @Target(ElementType.METHOD)
    public @interface OnMethod {
        String value();
    }

    private final Map<String, Definition> beans = new HashMap<>();

    @Test
    void aConfigurationMayNameItself() {
        configure(Dialect.empty()
                .components(bean -> at(bean.isConfiguration() ? Config.class : Finder.Component.class) + "(\""
                        + bean.name() + "\")"));

        assertThat(marksOn(type("config"))).containsExactly("Config");
        assertThat(type("config").getAnnotation(Config.class).value()).isEqualTo("config");
        assertThat(marksOn(type("plain"))).containsExactly("Component");
        assertThat(beans.get("config").isConfiguration()).isTrue();
        assertThat(beans.get("plain").isConfiguration()).isFalse();
    }

    @Test
    void otherwiseAConfigurationGetsTheMarkAsWell() {
        configure(Dialect.empty().components(bean -> at(Configurable.class)));

        assertThat(marksOn(type("config"))).containsExactly("Configurable", "Config");
    }

    @Test
    void aStandardQualifierStandsOnTheParameterAlone() {
        Method setter = setter(Inject.class, Named.class);

        assertThat(marksOn(setter)).containsExactly("Inject");
        assertThat(setter.getParameters()[0].getAnnotation(Named.class).value()).isEqualTo("helper");
    }

    @Test
    void anotherQualifierStandsOnTheMethodAlone() {
        Method anywhere = setter(Inject.class, Finder.Wire.class);
        Method onMethod = setter(Inject.class, OnMethod.class);

        assertThat(marksOn(anywhere)).containsExactly("Inject", "Wire");
        assertThat(marksOn(anywhere.getParameters()[0])).isEmpty();
        assertThat(marksOn(onMethod)).containsExactly("Inject", "OnMethod");
        assertThat(marksOn(onMethod.getParameters()[0])).isEmpty();
    }

    @Test
    void anAnnotationThatAlsoAsksForInjectionStandsOnce() {
        Method setter = setter(Finder.Wire.class, Finder.Wire.class);

        assertThat(marksOn(setter)).containsExactly("Wire");
        assertThat(marksOn(setter.getParameters()[0])).isEmpty();
    }

    private void configure(Dialect dialect) {
        define(
                dialect.mark(Mark.CONFIGURATION, Config.class).beanMethods(bean -> ""),
                "config: {}, made: {madeBy: beanMethod, owner: config}, plain: {}");
    }

    private Method setter(Class<? extends Annotation> inject, Class<? extends Annotation> qualifier) {
        define(
                Dialect.empty().mark(Mark.INJECT, inject).mark(Mark.QUALIFIER, qualifier),
                "helper: {}, client: {needs: method helper}");
        return Stream.of(type("client").getMethods())
                .filter(method -> method.getName().equals("setHelper"))
                .findFirst()
                .orElseThrow();
    }

    private void define(Dialect dialect, String scenario) {
        ContainerAdapter collector = new ContainerAdapter() {
            @Override
            public Dialect dialect() {
                return dialect;
            }

            @Override
            public Set<Feature> features() {
                return Set.of(Feature.SETTER_CALLS);
            }

            @Override
            public Container create(Setup setup) {
                for (Definition bean : setup.definitions()) {
                    beans.put(bean.name(), bean);
                    // Reflection loads what the methods name, which it cannot do once the scenario is over.
                    assertThat(bean.type().getMethods()).isNotEmpty();
                }
                return Container.of(() -> {}, name -> null, () -> {});
            }
        };
        assertThat(Toys.run(collector, "beans: {" + scenario + "}, steps: start"))
                .containsExactly("start\n");
    }

    private Class<?> type(String bean) {
        return beans.get(bean).type();
    }

    private static String at(Class<?> annotation) {
        return "@" + annotation.getCanonicalName();
    }

    private static List<String> marksOn(AnnotatedElement element) {
        return Stream.of(element.getAnnotations())
                .map(mark -> mark.annotationType().getSimpleName())
                .toList();
    }
}
