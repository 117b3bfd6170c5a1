package dev.beantck.core;

import dev.beantck.fixtures.Service;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A bean for an adapter to define. Beyond name and type, an adapter needs to read only what belongs to the features
 * that it declares. The kit implements this interface.
 */
public interface Definition extends Declaration {
    /** The name of the probes' business method, which takes nothing and returns an {@code Object}. */
    String WORK_METHOD = "work";

    /** The class to construct, or the type that the supplier or factory method declares. */
    Class<?> type();

    /** The beans to pass to the constructor or factory method, by name. */
    List<String> arguments();

    /** From each property, in order, to the name of its bean. A property has a setter and a public field. */
    Map<String, String> properties();

    /** From each property whose value is an inner bean to that bean. */
    Map<String, Definition> innerBeans();

    /** The method that makes the bean: static, unless there is a {@link #factoryBean}. */
    Optional<Method> factoryMethod();

    Optional<String> factoryBean();

    Optional<Supplier<@Nullable Object>> supplier();

    /** The name of the definition from which this one inherits. */
    Optional<String> parent();

    boolean isAbstract();

    boolean isSynthetic();

    boolean isBackground();

    boolean autowiresByName();

    boolean autowiresByType();

    /** Whether every property that takes a bean must be set. */
    boolean checksDependencies();

    /** The bean that {@link #WORK_METHOD} is to look up. */
    Optional<String> lookupMethodTarget();

    /** The bean that is to replace {@link #WORK_METHOD}. */
    Optional<String> methodReplacer();

    Optional<Service> service();

    /** The names of the beans on which a service is to act. */
    List<String> subjects();
}
