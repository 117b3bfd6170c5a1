package dev.beantck.core.internal.dialect;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.CodeBlock;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;

/** Where a container's annotation may stand, and how it is written. */
public final class Annotations {
    private static final List<String> USUAL_ELEMENTS = List.of("name", "value");
    private static final List<String> JSR_330_QUALIFIERS =
            List.of("jakarta.inject.Qualifier", "javax.inject.Qualifier", "com.google.inject.BindingAnnotation");

    private Annotations() {}

    public static boolean suits(Class<?> annotation, ElementType place) {
        Target target = annotation.getAnnotation(Target.class);
        return target == null || List.of(target.value()).contains(place);
    }

    /** On a method, a JSR-330 qualifier describes what the method returns, and Guice refuses it on a setter. */
    public static boolean qualifies(Class<?> qualifier, ElementType place) {
        boolean isStandard = Arrays.stream(qualifier.getAnnotations())
                .anyMatch(meta ->
                        JSR_330_QUALIFIERS.contains(meta.annotationType().getName()));
        return suits(qualifier, place) && !(isStandard && place == ElementType.METHOD);
    }

    public static boolean standsIn(Class<?> annotation, CharSequence source) {
        return Pattern.compile(Pattern.quote("@" + annotation.getCanonicalName()) + "(?![\\w.$])")
                .matcher(source)
                .find();
    }

    public static AnnotationSpec plain(Class<?> annotation) {
        return AnnotationSpec.builder(annotation).build();
    }

    public static AnnotationSpec with(Class<?> annotation, int number) {
        return with(annotation, List.of(int.class, long.class), CodeBlock.of("$L", number));
    }

    public static AnnotationSpec with(Class<?> annotation, String text) {
        return with(annotation, List.of(String.class, String[].class), CodeBlock.of("$S", text));
    }

    private static AnnotationSpec with(Class<?> annotation, List<Class<?>> elementTypes, CodeBlock literal) {
        String element = Arrays.stream(annotation.getDeclaredMethods())
                .filter(method -> elementTypes.contains(method.getReturnType()))
                .map(Method::getName)
                .max(Comparator.<String>comparingInt(USUAL_ELEMENTS::indexOf).thenComparing(Comparator.reverseOrder()))
                .orElseThrow(() ->
                        new AdapterFault("@" + annotation.getName() + " has no element that can hold " + literal));
        return AnnotationSpec.builder(annotation).addMember(element, literal).build();
    }
}
