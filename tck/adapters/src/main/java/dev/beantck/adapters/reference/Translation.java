package dev.beantck.adapters.reference;

import dev.beantck.core.CustomScope;
import dev.beantck.core.Declaration;
import dev.beantck.core.Definition;
import dev.beantck.core.Edit;
import dev.beantck.core.Setup;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Service;
import dev.beantck.reference.Autowire;
import dev.beantck.reference.Container;
import dev.beantck.reference.Definition.Flag;
import dev.beantck.reference.Link;
import dev.beantck.reference.MethodChoice;
import dev.beantck.reference.Recipe;
import dev.beantck.reference.Scope;
import dev.beantck.reference.ThreadScope;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Says a setup's definitions in the reference container's terms. */
record Translation(Setup setup) {

    static String scope(Declaration bean) {
        if (bean.isCustomScoped()) {
            return CustomScope.NAME;
        }
        return bean.isPrototype() ? "prototype" : "singleton";
    }

    void fill(Container container) {
        container.addScope(
                CustomScope.NAME,
                setup.wants(Feature.THREAD_SCOPE)
                        ? new ThreadScope(
                                warning -> setup.warning(warning.kind().name()))
                        : new ReferenceScope(setup.customScope()));
        setup.definitions().forEach(bean -> define(container, bean));
    }

    void define(Container container, Definition bean) {
        container.define(bean.name(), translate(bean));
        bean.aliases().forEach(alias -> container.alias(bean.name(), alias));
    }

    void apply(Edit edit, dev.beantck.reference.Definition target) {
        switch (edit.setting()) {
            case SCOPE -> target.scope(edit.value());
            case LAZY -> target.lazy(Boolean.parseBoolean(edit.value()));
            case INIT_METHOD -> target.initMethod(method(edit.value(), hasDefaults(target)));
            case DESTROY_METHOD -> target.destroyMethod(method(edit.value(), hasDefaults(target)));
            case DEPENDS_ON -> {
                target.dependsOn().clear();
                target.dependsOn(edit.value());
            }
        }
    }

    private dev.beantck.reference.Definition translate(Definition bean) {
        var target = dev.beantck.reference.Definition.of(recipe(bean));
        bean.parent().ifPresent(target::parent);
        if (bean.statesScope()) {
            target.scope(scope(bean));
        }
        if (bean.statesLazy()) {
            target.lazy(bean.isLazy());
        }
        target.primary(bean.isPrimary());
        bean.dependsOn().forEach(target::dependsOn);
        bean.arguments().forEach(name -> target.argument(new Link.To(name)));
        bean.properties().forEach((property, name) -> target.property(property, new Link.To(name)));
        bean.innerBeans()
                .forEach(
                        (property, inner) -> target.property(property, new Link.Inner(inner.name(), translate(inner))));
        bean.service()
                .filter(Service.AUTO_PROXY_CREATOR::equals)
                .ifPresent(service -> target.property("beanNames", bean.subjects()));
        if (bean.autowiresByName() || bean.autowiresByType()) {
            target.autowire(bean.autowiresByName() ? Autowire.BY_NAME : Autowire.BY_TYPE);
        }
        flags(bean).forEach((flag, set) -> {
            if (set) {
                target.with(flag);
            }
        });
        if (setup.wants(Feature.DEFAULT_METHODS)) {
            target.initMethod(method("defaultInit")).destroyMethod(method("defaultDestroy"));
        }
        bean.initMethod().map(this::method).ifPresent(target::initMethod);
        bean.infersDestroyMethod()
                .map(infers -> infers ? MethodChoice.Unnamed.INFERRED : MethodChoice.Unnamed.NONE)
                .ifPresent(target::destroyMethod);
        bean.destroyMethod().map(this::method).ifPresent(target::destroyMethod);
        return target;
    }

    private static Recipe recipe(Definition bean) {
        if (bean.supplier().isPresent()) {
            return new Recipe.Supply(bean.type(), bean.supplier().get());
        }
        if (bean.factoryMethod().isEmpty()) {
            return new Recipe.Construct(bean.type());
        }
        Method method = bean.factoryMethod().get();
        return bean.factoryBean().isPresent()
                ? new Recipe.InstanceMethod(bean.factoryBean().get(), method.getName())
                : new Recipe.StaticMethod(method.getDeclaringClass(), method.getName());
    }

    private static Map<Flag, Boolean> flags(Definition bean) {
        return Map.of(
                Flag.ABSTRACT, bean.isAbstract(),
                Flag.SYNTHETIC, bean.isSynthetic(),
                Flag.BACKGROUND, bean.isBackground(),
                Flag.CHECK_DEPENDENCIES, bean.checksDependencies());
    }

    /** A setup with default methods makes every method optional, also one that a bean names itself. */
    private MethodChoice method(String name) {
        return method(name, setup.wants(Feature.DEFAULT_METHODS));
    }

    private static MethodChoice method(String name, boolean optional) {
        return optional ? new MethodChoice.IfPresent(name) : new MethodChoice.Named(name);
    }

    /** The container defines bean methods by itself, so the defaults do not reach them. */
    private static boolean hasDefaults(dev.beantck.reference.Definition definition) {
        return definition.initMethod() instanceof MethodChoice.IfPresent;
    }

    private record ReferenceScope(CustomScope scope) implements Scope {
        @Override
        public Object get(String name, Supplier<Object> creator) {
            return Objects.requireNonNull(scope.get(name, creator));
        }

        @Override
        public @Nullable Object remove(String name) {
            return scope.remove(name);
        }

        @Override
        public void onDestruction(String name, Runnable destruction) {
            scope.registerDestruction(name, destruction);
        }
    }
}
