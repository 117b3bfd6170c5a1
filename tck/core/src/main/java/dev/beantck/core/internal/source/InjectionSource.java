package dev.beantck.core.internal.source;

import dev.beantck.core.Mark;
import dev.beantck.core.internal.dialect.Annotations;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Need.Via;
import dev.beantck.fixtures.internal.model.Verb;
import java.lang.annotation.ElementType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes a bean's injection points: a public field for each slot, setters and constructors. */
final class InjectionSource {
    private final Bean bean;
    private final ProbeSources sources;
    private final Bindings bindings;
    private final Map<String, List<Need>> slots = new LinkedHashMap<>();

    InjectionSource(Bean bean, ProbeSources sources, Bindings bindings) {
        this.bean = bean;
        this.sources = sources;
        this.bindings = bindings;
        bean.needs()
                .forEach(need -> slots.computeIfAbsent(need.slot(), none -> new ArrayList<>())
                        .add(need));
    }

    String fieldsAndSetters(boolean ofSuperclass) {
        StringBuilder source = new StringBuilder();
        slots.forEach((slot, needs) -> {
            if (needs.get(0).inSuperclass() == ofSuperclass) {
                source.append("\n    ")
                        .append(annotations(needs, ElementType.FIELD))
                        .append("public ")
                        .append(variable(slot))
                        .append(";\n");
                if (needs.stream().anyMatch(need -> need.via().hasSetter())) {
                    source.append(setter(slot, needs));
                }
            }
        });
        return source.toString();
    }

    /** The constructor with the defined arguments, and a second one if there are candidates. */
    String constructors() {
        List<Need> arguments = bean.needs(Via.ARGUMENT);
        List<Need> all =
                bean.needs().stream().filter(need -> need.via().isParameter()).toList();
        String mark = arguments.isEmpty() ? "" : constructorMark();
        return constructor(mark, arguments) + (all.size() > arguments.size() ? constructor("", all) : "");
    }

    String constructorMark() {
        return bindings.of(Mark.CONSTRUCTOR).map(Annotations::plain).orElse("");
    }

    String parameters(List<Need> needs) {
        StringJoiner list = new StringJoiner(", ", "(", ")");
        needs.forEach(need -> list.add(qualifier(need, ElementType.PARAMETER) + variable(need.slot())));
        return list.toString();
    }

    static String values(List<Need> needs) {
        return needs.stream()
                .map(need -> JavaNames.member(need.slot()))
                .collect(Collectors.joining(", ", "new Object[] {", "}"));
    }

    private String constructor(String annotations, List<Need> needs) {
        StringBuilder body = new StringBuilder();
        needs.forEach(need -> body.append(assignment(need.slot())));
        body.append("this." + ClassSource.PROBE + ".hook(" + CallbackSource.constant(Hook.CONSTRUCTOR) + ", "
                + values(needs) + ");");
        return ClassSource.member(annotations + "public " + ClassSource.NAME + parameters(needs), body.toString());
    }

    /** What stands before the parameter of the slot's setter. Never both: Spring searches otherwise with one there. */
    String setterQualifier(List<Need> needs) {
        for (Need need : needs) {
            Optional<Class<?>> inject = injectedAt(need, ElementType.METHOD);
            if (inject.isPresent()) {
                boolean onMethod = takesTheName(inject.get())
                        || !qualifier(need, ElementType.METHOD).isEmpty();
                return onMethod ? "" : qualifier(need, ElementType.PARAMETER);
            }
        }
        return "";
    }

    private String setter(String slot, List<Need> needs) {
        return ClassSource.member(
                annotations(needs, ElementType.METHOD) + "public void " + JavaNames.setter(slot) + "("
                        + setterQualifier(needs) + variable(slot) + ")",
                assignment(slot) + "this." + ClassSource.PROBE + ".setter(\"" + slot + "\", " + JavaNames.member(slot)
                        + ");");
    }

    String annotations(List<Need> needs, ElementType place) {
        for (Need need : needs) {
            if (place == ElementType.FIELD && (need.via() == Via.RESOURCE || need.via() == Via.VALUE)) {
                Mark mark = need.via() == Via.RESOURCE ? Mark.RESOURCE : Mark.VALUE;
                return Annotations.with(bindings.of(mark).orElseThrow(), need.target());
            }
            Optional<Class<?>> inject = injectedAt(need, place);
            if (inject.isPresent()) {
                return (takesTheName(inject.get()) ? "" : Annotations.plain(inject.get())) + qualifier(need, place);
            }
        }
        return "";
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
                        .filter(type ->
                                atSetter == (sources.callsSetters() && Annotations.suits(type, ElementType.METHOD)));
            default -> Optional.empty();
        };
        return annotation.map(type -> type);
    }

    private String qualifier(Need need, ElementType place) {
        return bindings.of(Mark.QUALIFIER)
                .filter(type -> !need.target().startsWith("&") && Annotations.qualifies(type, place))
                .map(type -> Annotations.with(type, need.target()))
                .orElse("");
    }

    private String variable(String slot) {
        return type(slot) + " " + JavaNames.member(slot);
    }

    /** The type that only the wanted bean has, unless several beans can end up in the slot. */
    String type(String slot) {
        List<Need> needs = slots.getOrDefault(slot, List.of());
        if (needs.get(0).via() == Via.VALUE) {
            return "String";
        }
        if (needs.get(0).via() == Via.OPTIONAL) {
            return "java.util.Optional<" + markerOf(needs.get(0)) + ">";
        }
        boolean contested = needs.stream().map(Need::target).distinct().count() > 1
                || sources.scenario().actions().stream()
                        .anyMatch(action -> action.verb() == Verb.SET_PROPERTY
                                && action.operand(0).equals(slot));
        return contested ? "Object" : markerOf(needs.get(0));
    }

    private String markerOf(Need need) {
        return sources.markerName(sources.scenario().yieldOf(need.target()));
    }

    private static String assignment(String slot) {
        return "this." + JavaNames.member(slot) + " = " + JavaNames.member(slot) + ";\n        ";
    }
}
