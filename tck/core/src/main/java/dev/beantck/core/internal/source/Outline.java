package dev.beantck.core.internal.source;

import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Need;
import java.lang.annotation.ElementType;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;

/**
 * The declarations of a bean's probe class without their bodies, for code that writes a class of the same shape. All
 * text is Java source with qualified names.
 */
public final class Outline {
    /** A public field, and the head of its setter if it has one. */
    public record Slot(String name, boolean inSuperclass, String field, Optional<String> setter) {}

    /** A method of one of the container's types, with the hook and the callback that it stands for, if any. */
    public record Inherited(Method method, Optional<Hook> hook, Optional<Callback> callback, String annotations) {}

    /** An annotated, named or plain method. */
    public record Own(Callback callback, String name, String annotations) {}

    private final Declared declared;
    private final Bean bean;
    private final ClassSource type;
    private final CallbackSource callbacks;
    private final InjectionSource injection;

    public Outline(Bean bean, ProbeSources sources, Bindings bindings) {
        this.declared = sources.declared(bean);
        this.bean = bean;
        this.type = new ClassSource(declared, sources, bindings);
        this.callbacks = new CallbackSource(declared, bindings);
        this.injection = new InjectionSource(bean, sources, bindings);
    }

    public String classAnnotations() {
        return type.classAnnotations();
    }

    public String factoryMethodAnnotations() {
        return type.factoryAnnotations();
    }

    public String constructorAnnotations() {
        return injection.constructorMark();
    }

    public boolean hasOwnSuperclass() {
        return type.hasSuperclass();
    }

    public Class<?> inheritedClass() {
        return declared.supertypes().superclass();
    }

    public List<Class<?>> interfaces() {
        return declared.supertypes().interfaces();
    }

    /** In brackets. */
    public String parameters(List<Need> needs) {
        return injection.parameters(needs);
    }

    public List<Slot> slots() {
        return bean.needs().stream().map(Need::slot).distinct().map(this::slot).toList();
    }

    public List<Inherited> inheritedMethods() {
        return declared.supertypes().duties().stream().map(this::inherited).toList();
    }

    public List<Own> ownMethods() {
        return bean.callbacks().stream()
                .filter(callbacks::isOwnMethod)
                .map(callback -> new Own(callback, declared.methodName(callback), callbacks.annotations(callback)))
                .toList();
    }

    private Slot slot(String name) {
        List<Need> needs =
                bean.needs().stream().filter(need -> need.slot().equals(name)).toList();
        String variable = injection.type(name) + " " + JavaNames.member(name);
        String setter = injection.annotations(needs, ElementType.METHOD) + "public void " + JavaNames.setter(name) + "("
                + injection.setterQualifier(needs) + variable + ")";
        return new Slot(
                name,
                needs.get(0).inSuperclass(),
                injection.annotations(needs, ElementType.FIELD) + "public " + variable,
                Optional.of(setter)
                        .filter(head ->
                                needs.stream().anyMatch(need -> need.via().hasSetter())));
    }

    private Inherited inherited(Supertypes.Duty duty) {
        return new Inherited(
                duty.method().method(), duty.hook(), duty.hook().flatMap(bean::callback), callbacks.annotations(duty));
    }
}
