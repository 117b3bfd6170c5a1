package dev.beantck.core.internal.dialect;

import java.lang.annotation.Annotation;
import java.util.List;

/** What stands for one hook in a dialect. */
public sealed interface Binding {

    /** The type that a probe implements, or the annotation that it carries. */
    Class<?> type();

    Class<?> returns();

    List<Class<?>> parameters();

    record Inherited(Class<?> type, Signature signature) implements Binding {

        public String name() {
            return signature.name();
        }

        @Override
        public Class<?> returns() {
            return signature.returns();
        }

        @Override
        public List<Class<?>> parameters() {
            return signature.parameters();
        }
    }

    record Annotated(Class<? extends Annotation> type, Class<?> returns, List<Class<?>> parameters)
            implements Binding {}
}
