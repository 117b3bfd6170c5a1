package dev.beantck.reference;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Looks beans up, creating them where needed. A name may be an alias. The name of a factory bean yields its product,
 * and the same name after {@code &} yields the factory. What is not found here is sought in the parent.
 */
public interface Beans {

    /** Returns the named bean, which is null if its factory method, supplier or factory bean gave null. */
    @Nullable
    Object get(String name);

    /** Returns the named bean, built with these arguments instead of the defined ones unless it already exists. */
    @Nullable
    Object get(String name, List<?> arguments);

    /** Returns the only bean of this type. */
    <T> T get(Class<T> type);

    /** Returns all beans of this type by name, leaving out null beans and those that a cycle makes unavailable. */
    <T> Map<String, T> getAll(Class<T> type);

    /** Tells whether a definition or a registered singleton has this name. */
    boolean contains(String name);

    /** Returns the type that the named bean has or is expected to have, or null if that cannot be told. */
    @Nullable
    Class<?> typeOf(String name);

    /** Returns the names of all beans of this type in definition order, leaving out the parent's. */
    List<String> namesOf(Class<?> type);
}
