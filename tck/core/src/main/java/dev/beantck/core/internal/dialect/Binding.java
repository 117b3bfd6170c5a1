package dev.beantck.core.internal.dialect;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.util.List;

/** What stands for one hook in a dialect. */
public sealed interface Binding {
    /** The type that a probe implements, or the annotation that it carries. */
    Class<?> type();

    Class<?> returns();

    List<Class<?>> parameters();

    record Inherited(Class<?> type, String name, Class<?> returns, List<Class<?>> parameters) implements Binding {
        static Inherited of(Class<?> type, Method method) {
            return new Inherited(type, method.getName(), method.getReturnType(), List.of(method.getParameterTypes()));
        }

        public boolean isMetBy(Method method) {
            return method.getName().equals(name)
                    && List.of(method.getParameterTypes()).equals(parameters);
        }
    }

    record Annotated(Class<? extends Annotation> type, Class<?> returns, List<Class<?>> parameters)
            implements Binding {}
}
