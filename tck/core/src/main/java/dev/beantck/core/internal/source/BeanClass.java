package dev.beantck.core.internal.source;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.beantck.core.Mark;
import dev.beantck.core.internal.dialect.Annotations;
import dev.beantck.core.internal.dialect.Binding;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** All that a container can see of a bean's class: its supertypes, annotations and members. Probes and exports share it. */
public final class BeanClass {
    private final Declared declared;
    private final Bean bean;
    private final Scenario scenario;
    private final Bindings bindings;
    private final ClassStyle style;
    private final CallbackMethods callbacks;
    private final InjectionPoints injection;

    public BeanClass(Declared declared, Scenario scenario, ClassStyle style) {
        this.declared = declared;
        this.bean = declared.bean();
        this.scenario = scenario;
        this.bindings = declared.writer().bindings();
        this.style = style;
        this.callbacks = new CallbackMethods(declared, style);
        this.injection = new InjectionPoints(bean, scenario, declared.writer(), style);
    }

    public TypeSpec.Builder type() {
        TypeSpec.Builder type = TypeSpec.classBuilder(style.classOf(bean))
                .addAnnotations(annotations())
                .addModifiers(PUBLIC);
        (hasSuperclass() ? Optional.of(style.superclassOf(bean)) : inheritedClass()).ifPresent(type::superclass);
        declared.supertypes().interfaces().forEach(each -> type.addSuperinterface(bindings.nameOf(each)));
        if (!style.typeOf(bean).equals(style.classOf(bean))) {
            type.addSuperinterface(style.typeOf(bean));
        }
        injection.addSlots(type, false);
        if (bean.is(Key.INVALID)) {
            type.addField(FieldSpec.builder(Object.class, "never$set", PUBLIC)
                    .addAnnotation(Annotations.plain(bindings.of(Mark.NOT_NULL).orElseThrow()))
                    .build());
        }
        type.addMethods(injection.constructors())
                .addMethods(callbacks.inherited())
                .addMethods(callbacks.own(false));
        for (Bean owned : scenario.ownedBy(bean)) {
            type.addMethod(new BeanClass(declared.writer().declare(owned, scenario), scenario, style).factoryMethod());
        }
        return type;
    }

    /** If the rule puts any member there. */
    public Optional<TypeSpec.Builder> superclass() {
        if (!hasSuperclass()) {
            return Optional.empty();
        }
        TypeSpec.Builder type = TypeSpec.classBuilder(style.superclassOf(bean)).addModifiers(PUBLIC, ABSTRACT);
        inheritedClass().ifPresent(type::superclass);
        injection.addSlots(type, true);
        return Optional.of(type.addMethods(callbacks.own(true)));
    }

    /** The container's class from which the bean's descend, if any. */
    public Optional<TypeName> inheritedClass() {
        return declared.supertypes().superclass().map(bindings::nameOf);
    }

    /** The method that makes the bean. That of an owned bean is already in its owner's {@link #type}. */
    public MethodSpec factoryMethod() {
        Maker maker = bean.maker();
        TypeName returns = maker == Maker.SUPPLIER ? ClassName.OBJECT : declaredType();
        List<Need> arguments = bean.needs(Need.Via.ARGUMENT);
        MethodSpec.Builder method = MethodSpec.methodBuilder(style.factoryMethodOf(bean))
                .addModifiers(PUBLIC)
                .returns(returns)
                .addParameters(injection.parameters(arguments));
        if (maker != Maker.INSTANCE_METHOD && maker != Maker.BEAN_METHOD) {
            method.addModifiers(STATIC);
        }
        if (maker.isBeanMethod()) {
            method.addAnnotation(style.annotations(
                    bindings.beanMethodAnnotations().orElseThrow().apply(declared)));
            callbacks.orderOnMethod().ifPresent(method::addAnnotation);
        }
        style.complete(MethodHead.filling(bean, Hook.CREATE, returns, InjectionPoints.slotsOf(arguments)), method);
        return method.build();
    }

    private ClassName declaredType() {
        return ProbeSources.declaredType(bean, bindings).map(ClassName::get).orElseGet(() -> style.classOf(bean));
    }

    private boolean hasSuperclass() {
        return bean.callbacks().stream().anyMatch(Callback::inSuperclass)
                || bean.needs().stream().anyMatch(Need::inSuperclass);
    }

    private List<AnnotationSpec> annotations() {
        List<AnnotationSpec> annotations = new ArrayList<>();
        Optional<String> component = bindings.componentAnnotations()
                .filter(text -> scenario.isDefinedAtFirst(bean))
                .map(text -> text.apply(declared));
        component.map(style::annotations).ifPresent(annotations::add);
        bindings.of(Mark.CONFIGURATION)
                .filter(type -> declared.isConfiguration() && !Annotations.standsIn(type, component.orElse("")))
                .ifPresent(type -> annotations.add(Annotations.plain(type)));
        for (Hook hook : Hooks.RANKS) {
            if (bindings.of(hook).orElse(null) instanceof Binding.Annotated binding) {
                bean.rank(hook).ifPresent(number -> annotations.add(Annotations.with(binding.type(), number)));
            }
        }
        return annotations;
    }
}
