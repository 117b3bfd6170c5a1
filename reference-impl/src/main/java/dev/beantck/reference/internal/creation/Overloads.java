package dev.beantck.reference.internal.creation;

import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.InstantiationFailed;
import dev.beantck.reference.ContainerException.WrongType;
import dev.beantck.reference.internal.autowire.Autowiring;
import dev.beantck.reference.internal.autowire.InjectionPoint;
import dev.beantck.reference.internal.definition.ResolvedDefinition;
import dev.beantck.reference.internal.reflect.Conversion;
import dev.beantck.reference.internal.reflect.Members;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses one of several constructors or factory methods, finds its arguments, and calls it. */
public final class Overloads {
    private final Links links;
    private final Autowiring autowiring;
    private final Conversion conversion;

    public Overloads(Links links, Autowiring autowiring, Conversion conversion) {
        this.links = links;
        this.autowiring = autowiring;
        this.conversion = conversion;
    }

    /** The leading arguments are given or defined. With autowiring, the overload that can take most further ones wins. */
    @Nullable
    Object callBest(List<? extends Executable> overloads, @Nullable Object owner, Creation creation) {
        ResolvedDefinition definition = creation.definition();
        List<?> leading = creation.given().orElseGet(() -> links.resolveArguments(definition));
        List<? extends Executable> fitting = overloads.stream()
                .filter(overload -> overload.getParameterCount() == leading.size() || creation.autowiresParameters())
                .filter(overload -> accepts(overload, leading))
                .sorted(Comparator.comparingInt((Executable overload) -> -overload.getParameterCount())
                        .thenComparingLong(overload -> -closeness(overload, leading)))
                .toList();
        if (fitting.isEmpty()) {
            throw new CreationFailed(
                    definition.name(),
                    "no constructor or factory method among " + overloads + " takes its arguments",
                    null);
        }
        Executable best = fitting.get(fitting.size() - 1);
        for (Executable overload : fitting.subList(0, fitting.size() - 1)) {
            if (remaining(overload, leading, definition).allMatch(autowiring::canSupply)) {
                best = overload;
                break;
            }
        }
        List<@Nullable Object> arguments = converted(leading, best);
        remaining(best, leading, definition).map(autowiring::require).forEach(arguments::add);
        return call(best, owner, arguments.toArray());
    }

    private boolean accepts(Executable overload, List<?> leading) {
        try {
            return overload.getParameterCount() >= leading.size()
                    && converted(leading, overload).size() == leading.size();
        } catch (WrongType unfit) {
            return false;
        }
    }

    private List<@Nullable Object> converted(List<?> values, Executable overload) {
        List<@Nullable Object> arguments = new ArrayList<>();
        for (Object value : values) {
            arguments.add(conversion.convert(value, overload.getParameterTypes()[arguments.size()]));
        }
        return arguments;
    }

    /** A parameter that needs no conversion beats one that does, and a subtype beats its supertypes. */
    private static long closeness(Executable overload, List<?> values) {
        Class<?>[] types = overload.getParameterTypes();
        return IntStream.range(0, values.size())
                .filter(index -> Conversion.fits(values.get(index), types[index]))
                .mapToLong(index -> 1 + Members.supertypes(types[index]).size())
                .sum();
    }

    private static Stream<InjectionPoint> remaining(Executable overload, List<?> leading, ResolvedDefinition holder) {
        return Arrays.stream(overload.getParameters())
                .skip(leading.size())
                .map(parameter -> InjectionPoint.of(holder.name(), parameter));
    }

    private static @Nullable Object call(Executable overload, @Nullable Object owner, Object[] arguments) {
        try {
            return overload instanceof Method method
                    ? Members.call(method, owner, arguments)
                    : Members.construct((Constructor<?>) overload, arguments);
        } catch (Exception | Error failure) {
            throw new InstantiationFailed(overload + " failed", failure);
        }
    }
}
