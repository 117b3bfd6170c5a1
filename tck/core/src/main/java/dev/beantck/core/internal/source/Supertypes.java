package dev.beantck.core.internal.source;

import dev.beantck.core.internal.dialect.AdapterFault;
import dev.beantck.core.internal.dialect.Binding;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.core.internal.dialect.Signature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.Service;
import dev.beantck.fixtures.internal.model.Hooks;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * The container's types that a set of hooks brings to a class, and the methods that the class must write.
 *
 * @param takenNames the inherited methods without parameters, which a bean's own methods must not override by accident
 */
record Supertypes(Optional<Class<?>> superclass, List<Class<?>> interfaces, List<Duty> duties, Set<String> takenNames) {

    /** A method to write, and the hook that it stands for, if any. */
    record Duty(Signature method, Optional<Hook> hook) {}

    static Supertypes of(Set<Hook> hooks, Optional<Service> service, Bindings bindings) {
        Set<Class<?>> types = new LinkedHashSet<>(bindings.commonMarkers());
        service.flatMap(bindings::of).ifPresent(types::add);
        for (Hook hook : hooks) {
            bindings.inherited(hook).ifPresent(binding -> types.add(binding.type()));
            types.addAll(bindings.markersOf(hook));
        }
        List<Class<?>> mostSpecific = types.stream()
                .filter(type -> types.stream().noneMatch(other -> other != type && type.isAssignableFrom(other)))
                .toList();
        List<Class<?>> classes =
                mostSpecific.stream().filter(type -> !type.isInterface()).toList();
        if (classes.size() > 1) {
            throw new AdapterFault("no probe can extend all of " + classes);
        }
        Set<String> takenNames = new HashSet<>(
                Set.of("work", "clone", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait"));
        List<Duty> duties = new ArrayList<>();
        for (List<Signature> versions : bySignature(mostSpecific, bindings).values()) {
            duty(versions, hooks, mostSpecific, bindings).ifPresent(duties::add);
            if (versions.get(0).parameters().isEmpty()) {
                takenNames.add(versions.get(0).name());
            }
        }
        return new Supertypes(
                classes.stream().findFirst(),
                mostSpecific.stream().filter(Class::isInterface).toList(),
                duties,
                takenNames);
    }

    /** Sorted, because reflection's order varies and the source must not. */
    private static Map<String, List<Signature>> bySignature(List<Class<?>> types, Bindings bindings) {
        Map<String, List<Signature>> methods = new TreeMap<>();
        for (Class<?> type : types) {
            for (Signature method : bindings.methodsOf(type)) {
                String signature = method.name() + method.parameters();
                methods.computeIfAbsent(signature, none -> new ArrayList<>()).add(method);
            }
        }
        return methods;
    }

    private static Optional<Duty> duty(
            List<Signature> versions, Set<Hook> hooks, List<Class<?>> types, Bindings bindings) {
        Signature method = versions.stream()
                .reduce((best, next) -> prevails(next.method(), best.method()) ? next : best)
                .orElseThrow();
        List<Hook> meanings = bindings.hooks().entrySet().stream()
                .filter(entry -> entry.getValue() instanceof Binding.Inherited inherited
                        && inherited.signature().matches(method)
                        && types.stream().anyMatch(inherited.type()::isAssignableFrom))
                .map(Map.Entry::getKey)
                .toList();
        Optional<Hook> listed = meanings.stream().filter(hooks::contains).findFirst();
        Optional<Hook> hook = listed.or(() -> meanings.stream().findFirst());
        // Unlisted processor hooks are written too, so that processors of one interface share a class.
        boolean shared = method.method().getDeclaringClass().isInterface()
                && hook.filter(Hooks.OF_PROCESSORS::contains).isPresent();
        return listed.isPresent()
                        || shared
                        || Modifier.isAbstract(method.method().getModifiers())
                ? Optional.of(new Duty(method, hook))
                : Optional.empty();
    }

    private static boolean prevails(Method one, Method other) {
        Class<?> owner = one.getDeclaringClass();
        Class<?> otherOwner = other.getDeclaringClass();
        if (owner == otherOwner) {
            return other.isBridge();
        }
        return otherOwner.isAssignableFrom(owner) || (otherOwner.isInterface() && !owner.isInterface());
    }
}
