package dev.beantck.core;

import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.Service;
import java.lang.annotation.Annotation;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.annotation.processing.Processor;
import org.jspecify.annotations.Nullable;

/**
 * A container's own types for the kit's hooks. The kit writes its probe classes against them.
 *
 * <p>Start with {@link #empty}; do not implement this interface. Each method changes this dialect and returns it, and
 * a later mapping replaces an earlier one. The kit recognizes parameters by type, in any order: the first
 * {@code Object} is the bean, the first {@code String} its name, the first {@code Class} its type.
 */
public interface Dialect {

    static Dialect empty() {
        return new Bindings();
    }

    /** Maps a hook to a method of an interface or abstract class. Only overloads need the parameter types. */
    Dialect method(Hook hook, Class<?> type, String name, Class<?>... parameters);

    /**
     * Maps a hook to an annotation. For an order or a phase it stands on the class and carries the number. Otherwise it
     * stands on a {@code void} method, which for a listener takes an {@code Object} and else nothing.
     */
    Dialect annotation(Hook hook, Class<? extends Annotation> type);

    /** Maps a hook to an annotation on a method with the given signature. */
    Dialect annotatedMethod(Hook hook, Class<? extends Annotation> type, Class<?> returns, Class<?>... parameters);

    /** Takes hooks out of this dialect. */
    Dialect without(Hook... hooks);

    /** Takes marks out of this dialect. */
    Dialect without(Mark... marks);

    /** Takes services out of this dialect. */
    Dialect without(Service... services);

    /** Gives the arguments with which probes implement a generic type, which is raw otherwise. */
    Dialect typeArguments(Class<?> type, Class<?>... arguments);

    /** Makes every probe that has one of the hooks implement a further interface; without hooks, every probe. */
    Dialect marker(Class<?> type, Hook... hooks);

    /** Maps a mark. A name or text goes into the annotation's element {@code value} or {@code name}. */
    Dialect mark(Mark mark, Class<? extends Annotation> type);

    /** Names the class that a probe extends to be that service. */
    Dialect service(Service service, Class<?> type);

    /** Names the class of one of the context's own events. */
    Dialect event(ContextEvent event, Class<?> type);

    /**
     * Opens arguments that carry what a hook is about: an event around a payload, or one object with the bean and its
     * name. The function gives the content, or a {@code List} of contents.
     */
    <T> Dialect unpack(Class<T> type, Function<? super T, ?> content);

    /** Converts a hook's answer, for a container that expects an {@code Optional}, say, or the opposite boolean. */
    Dialect convert(Hook hook, UnaryOperator<@Nullable Object> answer);

    /**
     * Says, as a Java expression, what an abstract method that is no hook returns. By default it is the first argument
     * of the return type, or else true, zero or null.
     */
    Dialect otherwise(String method, String expression);

    /** Gives the annotations, as Java source, of a configuration class's method that makes the declared bean. */
    Dialect beanMethods(Function<Declaration, String> annotations);

    /**
     * For a container that finds classes by itself: gives the annotations, as Java source, of a defined bean's class.
     * Each scenario then has a package of its own, {@link Setup#probePackage}. A {@linkplain Declaration#isConfiguration
     * configuration} also gets {@link Mark#CONFIGURATION}, unless these annotations include it.
     */
    Dialect components(Function<Declaration, String> annotations);

    /**
     * Runs annotation processors on each scenario's probes. The supplier gives new ones each time, as does
     * {@code () -> ServiceLoader.load(Processor.class)}. If one reports an error, the rule fails.
     */
    Dialect annotationProcessors(Supplier<? extends Iterable<? extends Processor>> processors);
}
