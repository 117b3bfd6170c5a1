package dev.beantck.core.internal.source;

import com.palantir.javapoet.TypeName;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import java.util.List;
import java.util.Optional;

/**
 * A method or constructor through which a container calls a hook.
 *
 * @param callback what the rule says of it, if it lists it
 * @param parameters their names; those that fill slots are spelled as in the rule
 * @param overrides whether a supertype declares it
 */
public record MethodHead(
        Bean bean,
        Hook hook,
        Optional<Callback> callback,
        TypeName returns,
        List<String> parameters,
        boolean overrides) {

    /** A constructor, a setter or a factory method. */
    static MethodHead filling(Bean bean, Hook hook, TypeName returns, List<String> slots) {
        return new MethodHead(bean, hook, bean.callback(hook), returns, slots, false);
    }

    /** The parameters' names in Java. */
    public List<String> variables() {
        return parameters.stream().map(JavaNames::member).toList();
    }

    public boolean isVoid() {
        return returns.equals(TypeName.VOID);
    }
}
