package dev.beantck.core.internal.run;

import dev.beantck.core.Definition;
import dev.beantck.core.internal.source.Declared;
import dev.beantck.core.internal.source.JavaNames;
import dev.beantck.core.internal.source.ProbeSources;
import dev.beantck.fixtures.Service;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Need;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A scenario's bean as an adapter sees it. */
final class BeanDefinition extends Declared implements Definition {
    private final Run run;

    BeanDefinition(Bean bean, Run run) {
        super(run.classes().sources().declared(bean));
        this.run = run;
    }

    @Override
    public Class<?> type() {
        return ProbeSources.declaredType(bean(), run.bindings())
                .orElseGet(() -> run.classes().classOf(bean()));
    }

    @Override
    public List<String> arguments() {
        return bean().needs(Need.Via.ARGUMENT).stream().map(Need::target).toList();
    }

    @Override
    public Map<String, String> properties() {
        return bySlot(Need.Via.PROPERTY, target -> target);
    }

    @Override
    public Map<String, Definition> innerBeans() {
        return bySlot(
                Need.Via.INNER, target -> new BeanDefinition(run.scenario().bean(target), run));
    }

    @Override
    public Optional<Method> factoryMethod() {
        Optional<Class<?>> host = bean().maker() == Maker.STATIC_METHOD
                ? Optional.of(run.classes().factoryClassOf(bean()))
                : factoryBean().map(run.scenario()::bean).map(run.classes()::classOf);
        String name = ProbeSources.factoryMethodName(bean());
        return host.flatMap(type -> Arrays.stream(type.getMethods())
                .filter(method -> method.getName().equals(name))
                .findAny());
    }

    @Override
    public Optional<String> factoryBean() {
        return bean().value(Key.OWNER);
    }

    @Override
    public Optional<Supplier<@Nullable Object>> supplier() {
        return bean().maker() == Maker.SUPPLIER
                ? Optional.of(() -> run.callbacks().create(bean(), new Object[0]))
                : Optional.empty();
    }

    @Override
    public Optional<String> parent() {
        return bean().value(Key.PARENT);
    }

    @Override
    public boolean isAbstract() {
        return bean().is(Key.ABSTRACT);
    }

    @Override
    public boolean isSynthetic() {
        return bean().is(Key.SYNTHETIC);
    }

    @Override
    public boolean isBackground() {
        return bean().is(Key.BACKGROUND);
    }

    @Override
    public boolean autowiresByName() {
        return bean().is(Key.AUTOWIRE, "byName");
    }

    @Override
    public boolean autowiresByType() {
        return bean().is(Key.AUTOWIRE, "byType");
    }

    @Override
    public boolean checksDependencies() {
        return bean().is(Key.DEPENDENCY_CHECK);
    }

    @Override
    public Optional<String> lookupMethodTarget() {
        return bean().value(Key.LOOKS_UP);
    }

    @Override
    public Optional<String> methodReplacer() {
        return bean().value(Key.REPLACED_BY);
    }

    @Override
    public Optional<Service> service() {
        return bean().service();
    }

    @Override
    public List<String> subjects() {
        return bean().values(Key.WATCHES);
    }

    private <T> Map<String, T> bySlot(Need.Via via, Function<String, T> value) {
        Map<String, T> values = new LinkedHashMap<>();
        bean().needs(via).forEach(need -> values.put(JavaNames.member(need.slot()), value.apply(need.target())));
        return values;
    }
}
