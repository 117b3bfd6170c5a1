package dev.beantck.cli.internal.export;

import static dev.beantck.cli.internal.export.Code.quoted;

import dev.beantck.core.internal.source.JavaNames;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Need;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A method of a bean through which the container calls a hook: what the trace shows of it, and its neutral answer. */
record Call(Plan plan, Bean bean, Hook hook, Signature signature) {

    boolean isOfProcessor() {
        return Hooks.OF_PROCESSORS.contains(hook);
    }

    boolean isOfListener() {
        return Hooks.OF_LISTENERS.contains(hook);
    }

    /** An expression for the name of the bean or event that the call is about. */
    String subject() {
        return isOfProcessor() || isOfListener() ? "subject" : quoted(bean.name());
    }

    /** Finds the subject, and gives a condition that holds if the bean watches it. */
    Optional<String> watch(Code code) {
        List<String> watched = bean.values(Key.WATCHES);
        if (isOfListener()) {
            code.line("String subject = Trace.eventName(event);");
            return Optional.of(bean.has(Key.WATCHES) ? isOneOf(watched) : "!subject.isEmpty()");
        }
        if (!isOfProcessor()) {
            return Optional.empty();
        }
        code.line("String subject = Trace.subjectOf(%s, %s);"
                .formatted(signature.orNull("beanName"), signature.orNull(hasBean() ? "bean" : "beanClass")));
        return Optional.of(isOneOf(
                bean.has(Key.WATCHES)
                        ? watched
                        : plan.scenario.beans().stream()
                                .filter(Bean::isOrdinary)
                                .map(Bean::name)
                                .toList()));
    }

    /** An expression that prints the call and indents what follows. */
    String announcement(Callback callback) {
        List<String> shown = plan.scenario.isWitness(bean, callback) ? List.of() : shownArguments();
        String text =
                callback.name() + (shown.isEmpty() ? "" : "(\" + " + String.join(" + \", \" + ", shown) + " + \")");
        if (hook == Hook.CREATE) {
            return "Trace.under(" + quoted(bean.name() + "." + text) + ")";
        }
        String nullMark = shown.isEmpty() && !signature.parameters().isEmpty()
                ? " + Trace.ifNull(" + String.join(", ", signature.parameters().keySet()) + ")"
                : "";
        return "Trace.call(this, " + quoted(text).replace("\" + \"", "") + nullMark + ")";
    }

    /** An expression for what {@code show} sees. */
    String seen() {
        if (hasBean() || hook == Hook.SET_WEAVER) {
            return "Trace.withWiring(" + (hasBean() ? "bean" : signature.first()) + ")";
        }
        if (isOfProcessor()) {
            return "Trace.typeLabel(" + signature.orNull("beanClass") + ")";
        }
        return hook == Hook.CREATE ? "\"null\"" : "Trace.withWiring(this)";
    }

    boolean hasBean() {
        return !Hooks.PLAIN.contains(hook) && signature.parameters().containsKey("bean");
    }

    /** Whether working out the neutral answer makes an instance, which must not happen in vain. */
    boolean makesItsAnswer() {
        return hook == Hook.CREATE || hook == Hook.GET_OBJECT;
    }

    /** An expression for the answer that changes nothing. */
    String neutralAnswer() {
        String product = plan.scenario.yieldOf(bean.name()).name();
        return switch (hook) {
            case EARLY_REFERENCE, BEFORE_INIT, AFTER_INIT -> "bean";
            case PROPERTIES -> signature.first();
            case IS_RUNNING -> plan.names.variable("running");
            case ORDER, PRIORITY_ORDER ->
                String.valueOf(
                        bean.rank(hook).or(() -> bean.rank(Hook.PRIORITY_ORDER)).orElse(Integer.MAX_VALUE));
            case PHASE -> String.valueOf(bean.rank(hook).orElse(0));
            case OBJECT_TYPE -> plan.classOf(product) + ".class";
            case GET_OBJECT -> "Trace.make(" + quoted(List.of(product, product)) + ", null)";
            case CREATE ->
                "new " + plan.names.classOf(bean) + "("
                        + String.join(", ", signature.parameters().keySet()) + ")";
            default -> signature.returns().equals("boolean") ? "true" : "null";
        };
    }

    private List<String> shownArguments() {
        String name = signature.orNull("beanName");
        if (isOfProcessor()) {
            return List.of(hasBean() ? "Trace.labelAs(bean, " + name + ")" : "Trace.nameOr(" + name + ", subject)");
        }
        if (isOfListener()) {
            return List.of("subject");
        }
        Stream<String> parameters = signature.parameters().keySet().stream();
        return switch (hook) {
            case CONSTRUCTOR, CREATE ->
                parameters.map(parameter -> "Trace.label(" + parameter + ")").toList();
            case SETTER ->
                parameters
                        .map(parameter -> quoted(slotOf(parameter) + "=") + " + Trace.label(" + parameter + ")")
                        .toList();
            case SET_BEAN_NAME -> List.of("Trace.nameOr(beanName, \"a generated name\")");
            default -> List.of();
        };
    }

    private String slotOf(String parameter) {
        return bean.needs().stream()
                .map(Need::slot)
                .filter(slot -> JavaNames.member(slot).equals(parameter))
                .findFirst()
                .orElseThrow();
    }

    private static String isOneOf(List<String> names) {
        return names.size() == 1
                ? "subject.equals(" + quoted(names) + ")"
                : "java.util.List.of(" + quoted(names) + ").contains(subject)";
    }
}
