package dev.beantck.core.internal.source;

import static java.lang.reflect.Modifier.isAbstract;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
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
import java.lang.annotation.ElementType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import javax.lang.model.element.Modifier;

/** Writes the methods through which a container calls a bean's hooks. */
final class CallbackMethods {
    static final List<Hook> WRITTEN_ELSEWHERE = List.of(Hook.CONSTRUCTOR, Hook.CREATE, Hook.SETTER, Hook.WORK);

    private final Declared declared;
    private final Bean bean;
    private final Bindings bindings;
    private final ClassStyle style;

    CallbackMethods(Declared declared, ClassStyle style) {
        this.declared = declared;
        this.bean = declared.bean();
        this.bindings = declared.writer().bindings();
        this.style = style;
    }

    /** The methods that the container's types ask for, and the business method. */
    List<MethodSpec> inherited() {
        List<MethodSpec> methods = new ArrayList<>();
        for (Supertypes.Duty duty : declared.supertypes().duties()) {
            duty.hook()
                    .ifPresentOrElse(
                            hook -> inherited(duty.method(), hook).ifPresent(methods::add),
                            () -> methods.add(neutral(duty.method())));
        }
        work().ifPresent(methods::add);
        return methods;
    }

    /** The annotated, named and plain methods of the class or of its superclass. */
    List<MethodSpec> own(boolean ofSuperclass) {
        return bean.callbacks().stream()
                .filter(callback -> callback.inSuperclass() == ofSuperclass
                        && declared.inheritedMethod(callback).isEmpty()
                        && callback.hooks().stream().noneMatch(WRITTEN_ELSEWHERE::contains))
                .map(this::own)
                .toList();
    }

    /** The order of a listener method or a bean method is read from the method, not from the class. */
    Optional<AnnotationSpec> orderOnMethod() {
        return bindings.of(Hook.ORDER_ANNOTATION)
                .filter(binding ->
                        binding instanceof Binding.Annotated && Annotations.suits(binding.type(), ElementType.METHOD))
                .flatMap(binding ->
                        bean.rank(Hook.ORDER_ANNOTATION).map(order -> Annotations.with(binding.type(), order)));
    }

    private Optional<MethodSpec> inherited(Signature signature, Hook hook) {
        List<String> names = style.parameterNames(hook, signature.parameters());
        MethodHead head =
                new MethodHead(bean, hook, bean.callback(hook), TypeName.get(signature.returns()), names, true);
        if (!style.writesUnlisted(head)
                && !bean.hooks().contains(hook)
                && !isAbstract(signature.method().getModifiers())) {
            return Optional.empty();
        }
        MethodSpec.Builder method = method(signature.name(), head.returns(), signature.parameters(), names);
        head.callback()
                .filter(callback -> declared.methodName(callback).equals(signature.name()))
                .ifPresent(callback -> annotate(method, callback));
        style.complete(head, method.addModifiers(Modifier.PUBLIC));
        return Optional.of(method.build());
    }

    private Optional<MethodSpec> work() {
        MethodHead head = new MethodHead(bean, Hook.WORK, bean.callback(Hook.WORK), ClassName.OBJECT, List.of(), true);
        MethodSpec.Builder method = MethodSpec.methodBuilder("work").returns(head.returns());
        if (bean.is(Key.ASYNC)) {
            method.addAnnotation(Annotations.plain(bindings.of(Mark.ASYNC).orElseThrow()));
        } else if (head.callback().isEmpty() && !style.writesUnlisted(head)) {
            return Optional.empty();
        }
        style.complete(head, method.addModifiers(Modifier.PUBLIC));
        return Optional.of(method.build());
    }

    private MethodSpec own(Callback callback) {
        Hook hook = callback.hooks().stream().findFirst().orElse(Hook.INIT_METHOD);
        Optional<Binding> binding = bindings.of(hook);
        boolean returnsFuture = callback.actions().stream().anyMatch(action -> action.verb() == Verb.RETURN_FUTURE);
        TypeName returns =
                TypeName.get(binding.<Class<?>>map(Binding::returns).orElse(returnsFuture ? Future.class : void.class));
        List<Class<?>> types = binding.map(Binding::parameters).orElse(List.of());
        List<String> names = style.parameterNames(hook, types);
        MethodSpec.Builder method = method(declared.methodName(callback), returns, types, names);
        if (callback.visibility() != Callback.Visibility.PACKAGE) {
            method.addModifiers(Modifier.valueOf(callback.visibility().name()));
        }
        annotate(method, callback);
        style.complete(new MethodHead(bean, hook, Optional.of(callback), returns, names, false), method);
        return method.build();
    }

    private void annotate(MethodSpec.Builder method, Callback callback) {
        callback.hooks().stream()
                .flatMap(hook -> bindings.of(hook).stream())
                .filter(Binding.Annotated.class::isInstance)
                .map(Binding::type)
                .distinct()
                .forEach(type -> method.addAnnotation(Annotations.plain(type)));
        if (callback.hooks().contains(Hook.EVENT_LISTENER)) {
            orderOnMethod().ifPresent(method::addAnnotation);
        }
    }

    /** For an abstract method that stands for no hook. */
    private MethodSpec neutral(Signature signature) {
        Class<?> returns = signature.returns();
        List<String> names = JavaNames.numbered(signature.parameters().size());
        MethodSpec.Builder method = method(signature.name(), TypeName.get(returns), signature.parameters(), names);
        if (returns != void.class) {
            int passedOn = signature.parameters().indexOf(returns);
            String fallback = returns == boolean.class ? "true" : returns.isPrimitive() ? "0" : "null";
            method.addStatement(
                    "return $L",
                    bindings.neutralExpression(signature.name()).orElse(passedOn < 0 ? fallback : names.get(passedOn)));
        }
        return method.addModifiers(Modifier.PUBLIC).build();
    }

    private static MethodSpec.Builder method(String name, TypeName returns, List<Class<?>> types, List<String> names) {
        MethodSpec.Builder method = MethodSpec.methodBuilder(name).returns(returns);
        for (int i = 0; i < types.size(); i++) {
            method.addParameter(types.get(i), names.get(i));
        }
        return method;
    }
}
