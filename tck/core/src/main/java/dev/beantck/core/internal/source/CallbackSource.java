package dev.beantck.core.internal.source;

import dev.beantck.core.Mark;
import dev.beantck.core.internal.dialect.Annotations;
import dev.beantck.core.internal.dialect.Binding;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.core.internal.dialect.Signature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Verb;
import dev.beantck.fixtures.internal.model.Words;
import java.lang.annotation.ElementType;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.Future;

/** Writes the methods through which a container's calls reach a bean's probe. */
final class CallbackSource {
    static final List<Hook> WRITTEN_ELSEWHERE = List.of(Hook.CONSTRUCTOR, Hook.CREATE, Hook.SETTER, Hook.WORK);

    private final Declared declared;
    private final Bean bean;
    private final Bindings bindings;

    CallbackSource(Declared declared, Bindings bindings) {
        this.declared = declared;
        this.bean = declared.bean();
        this.bindings = bindings;
    }

    /** The methods that the container's types ask for, and the business method. */
    String inheritedMethods() {
        StringBuilder source = new StringBuilder();
        for (Supertypes.Duty duty : declared.supertypes().duties()) {
            Signature method = duty.method();
            List<Class<?>> parameters = method.parameters();

            String body = duty.hook()
                    .map(hook -> forward(method.returns(), "hook(" + constant(hook), parameters))
                    .orElseGet(() -> neutral(method));
            source.append(method(annotations(duty) + "public ", method.returns(), method.name(), parameters, body));
        }
        String async =
                bean.is(Key.ASYNC) ? Annotations.plain(bindings.of(Mark.ASYNC).orElseThrow()) : "";
        String work = forward(Object.class, "hook(" + constant(Hook.WORK), List.of());
        return source + method(async + "public ", Object.class, "work", List.of(), work);
    }

    /** The annotated, named and plain methods of the class or of its superclass. */
    String ownMethods(boolean ofSuperclass) {
        StringBuilder source = new StringBuilder();
        for (Callback callback : bean.callbacks()) {
            if (callback.inSuperclass() == ofSuperclass && isOwnMethod(callback)) {
                source.append(ownMethod(callback));
            }
        }
        return source.toString();
    }

    boolean isOwnMethod(Callback callback) {
        return declared.inheritedMethod(callback).isEmpty()
                && callback.hooks().stream().noneMatch(WRITTEN_ELSEWHERE::contains);
    }

    String annotations(Supertypes.Duty duty) {
        return duty.hook()
                .flatMap(bean::callback)
                .filter(callback ->
                        declared.methodName(callback).equals(duty.method().name()))
                .map(this::annotations)
                .orElse("");
    }

    private String ownMethod(Callback callback) {
        Optional<Binding> binding = callback.hooks().stream().findFirst().flatMap(bindings::of);
        boolean returnsFuture = callback.actions().stream().anyMatch(action -> action.verb() == Verb.RETURN_FUTURE);
        Class<?> returns = binding.<Class<?>>map(Binding::returns).orElse(returnsFuture ? Future.class : void.class);
        List<Class<?>> parameters = binding.map(Binding::parameters).orElse(List.of());
        String visibility =
                callback.visibility() == Callback.Visibility.PACKAGE ? "" : Words.of(callback.visibility()) + " ";
        String body = forward(returns, "method(\"" + callback.name() + "\"", parameters);
        return method(annotations(callback) + visibility, returns, declared.methodName(callback), parameters, body);
    }

    String annotations(Callback callback) {
        StringBuilder source = new StringBuilder();
        callback.hooks().stream()
                .flatMap(hook -> bindings.of(hook).stream())
                .filter(Binding.Annotated.class::isInstance)
                .map(Binding::type)
                .distinct()
                .forEach(type -> source.append(Annotations.plain(type)));
        if (callback.hooks().contains(Hook.EVENT_LISTENER)) {
            source.append(orderOnMethod(bean, bindings));
        }
        return source.toString();
    }

    /** The order of a listener method or a bean method is read from the method, not from the class. */
    static String orderOnMethod(Bean bean, Bindings bindings) {
        return bean.rank(Hook.ORDER_ANNOTATION)
                .flatMap(order -> bindings.of(Hook.ORDER_ANNOTATION)
                        .filter(binding -> binding instanceof Binding.Annotated
                                && Annotations.suits(binding.type(), ElementType.METHOD))
                        .map(binding -> Annotations.with(binding.type(), order)))
                .orElse("");
    }

    private static String forward(Class<?> returns, String callStart, List<Class<?>> parameters) {
        StringJoiner arguments = new StringJoiner(", ", ", new Object[] {", "})");
        for (int i = 0; i < parameters.size(); i++) {
            arguments.add("a" + i);
        }
        String call = ClassSource.PROBE + "." + callStart + arguments + ";";
        if (returns == void.class) {
            return call;
        }
        boolean number = returns.isPrimitive() && returns != boolean.class;
        return "return (" + returns.getCanonicalName() + ") " + (number ? "(int) " : "") + call;
    }

    private String neutral(Signature method) {
        Class<?> returns = method.returns();
        if (returns == void.class) {
            return "";
        }
        int passedThrough = method.parameters().indexOf(returns);
        String fallback = returns == boolean.class ? "true" : returns.isPrimitive() ? "0" : "null";
        return "return "
                + bindings.neutralExpression(method.name()).orElse(passedThrough >= 0 ? "a" + passedThrough : fallback)
                + ";";
    }

    private static String method(
            String modifiers, Class<?> returns, String name, List<Class<?>> parameters, String body) {
        StringJoiner list = new StringJoiner(", ", "(", ")");
        for (int i = 0; i < parameters.size(); i++) {
            list.add(parameters.get(i).getCanonicalName() + " a" + i);
        }
        return ClassSource.member(modifiers + returns.getCanonicalName() + " " + name + list, body);
    }

    static String constant(Hook hook) {
        return Hook.class.getName() + "." + hook.name();
    }
}
