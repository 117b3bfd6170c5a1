package dev.beantck.core.internal.dialect;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;

/** A method as a probe inherits it, with type variables replaced by what they stand for there. */
public record Signature(Method method, Class<?> returns, List<Class<?>> parameters) {

    public String name() {
        return method.getName();
    }

    /** Whether both stand for one method, even if one of them is seen through a raw type. */
    public boolean matches(Signature other) {
        return name().equals(other.name())
                && (parameters.equals(other.parameters)
                        || Arrays.equals(method.getParameterTypes(), other.method.getParameterTypes()));
    }
}
