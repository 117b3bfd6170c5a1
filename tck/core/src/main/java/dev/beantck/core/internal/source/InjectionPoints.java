package dev.beantck.core.internal.source;

import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.beantck.core.Mark;
import dev.beantck.core.internal.dialect.Annotations;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Need.Via;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
import java.lang.annotation.ElementType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Writes a bean's injection points: a public field for each slot, setters and constructors. */
final class InjectionPoints {
    private final Bean bean;
    private final Scenario scenario;
    private final Bindings bindings;
    private final boolean callsSetters;
    private final ClassStyle style;

    InjectionPoints(Bean bean, Scenario scenario, ProbeWriter writer, ClassStyle style) {
        this.bean = bean;
        this.scenario = scenario;
        this.bindings = writer.bindings();
        this.callsSetters = writer.callsSetters();
        this.style = style;
    }

    static List<String> slotsOf(List<Need> needs) {
        return needs.stream().map(Need::slot).distinct().toList();
    }

    void addSlots(TypeSpec.Builder type, boolean ofSuperclass) {
        for (String slot : slotsOf(bean.needs())) {
            List<Need> needs = needsOf(slot);
            if (needs.get(0).inSuperclass() == ofSuperclass) {
                type.addField(FieldSpec.builder(typeOf(slot), JavaNames.member(slot), PUBLIC)
                        .addAnnotations(annotations(needs, ElementType.FIELD))
                        .build());
                if (needs.stream().anyMatch(need -> need.via().hasSetter())) {
                    type.addMethod(setter(slot, needs));
                }
            }
        }
    }

    /** The constructor with the defined arguments, and a second one if there are candidates. */
    List<MethodSpec> constructors() {
        List<Need> arguments = bean.needs(Via.ARGUMENT);
        List<Need> all =
                bean.needs().stream().filter(need -> need.via().isParameter()).toList();
        MethodHead implicit = MethodHead.filling(bean, Hook.CONSTRUCTOR, TypeName.VOID, List.of());
        if (all.isEmpty() && implicit.callback().isEmpty() && !style.writesUnlisted(implicit)) {
            return List.of();
        }
        MethodSpec.Builder first = constructor(arguments);
        if (!arguments.isEmpty()) {
            bindings.of(Mark.CONSTRUCTOR).map(Annotations::plain).ifPresent(first::addAnnotation);
        }
        return all.equals(arguments)
                ? List.of(first.build())
                : List.of(first.build(), constructor(all).build());
    }

    List<ParameterSpec> parameters(List<Need> needs) {
        return needs.stream()
                .map(need -> parameter(need.slot(), qualifier(need, ElementType.PARAMETER)))
                .toList();
    }

    /** The type that only the wanted bean has, unless several beans can end up in the slot. */
    TypeName typeOf(String slot) {
        List<Need> needs = needsOf(slot);
        if (needs.get(0).via() == Via.VALUE) {
            return ClassName.get(String.class);
        }
        ClassName wanted = style.typeOf(scenario.yieldOf(needs.get(0).target()));
        if (needs.get(0).via() == Via.OPTIONAL) {
            return ParameterizedTypeName.get(ClassName.get(Optional.class), wanted);
        }
        boolean contested = needs.stream().map(Need::target).distinct().count() > 1
                || scenario.actions().stream()
                        .anyMatch(action -> action.verb() == Verb.SET_PROPERTY
                                && action.operand(0).equals(slot));
        return contested ? ClassName.OBJECT : wanted;
    }

    private List<Need> needsOf(String slot) {
        return bean.needs().stream().filter(need -> need.slot().equals(slot)).toList();
    }

    private MethodSpec.Builder constructor(List<Need> needs) {
        return filling(
                MethodSpec.constructorBuilder().addParameters(parameters(needs)), Hook.CONSTRUCTOR, slotsOf(needs));
    }

    private MethodSpec setter(String slot, List<Need> needs) {
        MethodSpec.Builder setter = MethodSpec.methodBuilder(JavaNames.setter(slot))
                .addAnnotations(annotations(needs, ElementType.METHOD))
                .addParameter(parameter(slot, setterQualifier(needs)));
        return filling(setter, Hook.SETTER, List.of(slot)).build();
    }

    private MethodSpec.Builder filling(MethodSpec.Builder method, Hook hook, List<String> slots) {
        MethodHead head = MethodHead.filling(bean, hook, TypeName.VOID, slots);
        head.variables().forEach(field -> method.addStatement("this.$1L = $1L", field));
        style.complete(head, method);
        return method.addModifiers(PUBLIC);
    }

    private ParameterSpec parameter(String slot, Optional<AnnotationSpec> qualifier) {
        ParameterSpec.Builder parameter = ParameterSpec.builder(typeOf(slot), JavaNames.member(slot));
        qualifier.ifPresent(parameter::addAnnotation);
        return parameter.build();
    }

    /** Never on both the setter and its parameter: Spring searches otherwise with one there. */
    private Optional<AnnotationSpec> setterQualifier(List<Need> needs) {
        for (Need need : needs) {
            Optional<Class<?>> inject = injectedAt(need, ElementType.METHOD);
            if (inject.isPresent()) {
                boolean onMethod = takesTheName(inject.get())
                        || qualifier(need, ElementType.METHOD).isPresent();
                return onMethod ? Optional.empty() : qualifier(need, ElementType.PARAMETER);
            }
        }
        return Optional.empty();
    }

    private List<AnnotationSpec> annotations(List<Need> needs, ElementType place) {
        for (Need need : needs) {
            if (place == ElementType.FIELD && (need.via() == Via.RESOURCE || need.via() == Via.VALUE)) {
                Mark mark = need.via() == Via.RESOURCE ? Mark.RESOURCE : Mark.VALUE;
                return List.of(Annotations.with(bindings.of(mark).orElseThrow(), need.target()));
            }
            Optional<Class<?>> inject = injectedAt(need, place);
            if (inject.isPresent()) {
                List<AnnotationSpec> annotations = new ArrayList<>();
                inject.filter(type -> !takesTheName(type))
                        .map(Annotations::plain)
                        .ifPresent(annotations::add);
                qualifier(need, place).ifPresent(annotations::add);
                return annotations;
            }
        }
        return List.of();
    }

    private boolean takesTheName(Class<?> inject) {
        return bindings.of(Mark.QUALIFIER).filter(inject::equals).isPresent();
    }

    /** The annotation that asks for injection at the field or at the setter, if the need wants one there. */
    private Optional<Class<?>> injectedAt(Need need, ElementType place) {
        boolean atSetter = place == ElementType.METHOD;
        Optional<? extends Class<?>> annotation = switch (need.via()) {
            case FIELD, OPTIONAL -> bindings.of(Mark.INJECT).filter(type -> !atSetter);
            case METHOD -> bindings.of(Mark.INJECT).filter(type -> atSetter);
            case PROPERTY ->
                bindings.of(Mark.PROPERTY)
                        .filter(type -> atSetter == (callsSetters && Annotations.suits(type, ElementType.METHOD)));
            case ARGUMENT, CANDIDATE, INNER, SETTER, RESOURCE, VALUE -> Optional.empty();
        };
        return annotation.map(type -> type);
    }

    private Optional<AnnotationSpec> qualifier(Need need, ElementType place) {
        return bindings.of(Mark.QUALIFIER)
                .filter(type -> !need.target().startsWith("&") && Annotations.qualifies(type, place))
                .map(type -> Annotations.with(type, need.target()));
    }
}
