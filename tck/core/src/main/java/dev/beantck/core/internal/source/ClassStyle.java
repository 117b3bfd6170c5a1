package dev.beantck.core.internal.source;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import java.util.List;

/** What a {@link BeanClass} leaves open, and so all that differs between a probe and an exported class. */
public interface ClassStyle {
    ClassName classOf(Bean bean);

    /** For the members that the rule puts into a superclass. */
    ClassName superclassOf(Bean bean);

    /** The type by which the bean is injected and looked up: its class, or an interface that only it has. */
    ClassName typeOf(Bean bean);

    String factoryMethodOf(Bean bean);

    /** For a method whose signature the container dictates. */
    List<String> parameterNames(Hook hook, List<Class<?>> types);

    /** What stands for annotations that a dialect gives as text: see {@link Verbatim}. */
    AnnotationSpec annotations(String text);

    /** Whether to write a member that the class could do without, as the rule does not list it. */
    boolean writesUnlisted(MethodHead head);

    /** Adds the body. */
    void complete(MethodHead head, MethodSpec.Builder method);
}
