package dev.beantck.reference.internal.creation;

import dev.beantck.reference.Autowire;
import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.InstantiationFailed;
import dev.beantck.reference.ContainerException.WrongType;
import dev.beantck.reference.internal.autowire.Autowiring;
import dev.beantck.reference.internal.autowire.InjectionPoint;
import dev.beantck.reference.internal.reflect.Conversion;
import dev.beantck.reference.internal.reflect.Members;
import dev.beantck.reference.internal.registry.ResolvedDefinition;
import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses one of several constructors or factory methods, finds its arguments, and calls it. */
public record Overloads(Dependencies dependencies, Autowiring autowiring, Conversion conversion) {

    /** The leading arguments are given or defined. With autowiring, the overload that can take most further ones wins. */
    @Nullable
    Object callBest(List<? extends Executable> overloads, @Nullable Object owner, Creation creation) {
        List<?> leading = creation.given().orElseGet(() -> definedArguments(creation.definition()));
        List<Executable> fitting = new ArrayList<>(overloads);
        fitting.removeIf(overload -> !accepts(overload, leading, autowires(creation)));
        if (fitting.isEmpty()) {
            throw new CreationFailed(creation.name(), "no constructor or method fits; there are " + overloads, null);
        }
        fitting.sort(Comparator.comparingInt(Executable::getParameterCount)
                .thenComparingInt(overload -> closeness(overload, leading)));
        Executable best = fitting.remove(fitting.size() - 1);
        while (!fitting.isEmpty() && !remaining(best, leading, creation).allMatch(autowiring::canSupply)) {
            best = fitting.remove(fitting.size() - 1);
        }
        List<@Nullable Object> arguments = converted(leading, best);
        remaining(best, leading, creation).map(autowiring::require).forEach(arguments::add);
        try {
            return Members.call(best, owner, arguments.toArray());
        } catch (Throwable failure) {
            throw new InstantiationFailed(best + " failed", failure);
        }
    }

    private List<?> definedArguments(ResolvedDefinition definition) {
        return definition.arguments().stream()
                .map(value -> dependencies.resolve(definition, "an argument", value))
                .toList();
    }

    private static boolean autowires(Creation creation) {
        return creation.given().isEmpty()
                && (!creation.nominated().isEmpty() || creation.definition().autowire() == Autowire.PARAMETERS);
    }

    private boolean accepts(Executable overload, List<?> leading, boolean mayTakeMore) {
        int count = overload.getParameterCount();
        try {
            return count >= leading.size() && (converted(leading, overload).size() == count || mayTakeMore);
        } catch (WrongType unfit) {
            return false;
        }
    }

    private List<@Nullable Object> converted(List<?> values, Executable overload) {
        List<@Nullable Object> arguments = new ArrayList<>();
        values.forEach(
                value -> arguments.add(conversion.convert(value, overload.getParameterTypes()[arguments.size()])));
        return arguments;
    }

    /** A parameter that needs no conversion beats one that does, and a subtype beats its supertypes. */
    private static int closeness(Executable overload, List<?> values) {
        Class<?>[] types = overload.getParameterTypes();
        return IntStream.range(0, values.size())
                .filter(index -> Conversion.fits(values.get(index), types[index]))
                .map(index -> 1 + Members.supertypes(types[index]).size())
                .sum();
    }

    private static Stream<InjectionPoint> remaining(Executable overload, List<?> leading, Creation holder) {
        return Arrays.stream(overload.getParameters())
                .skip(leading.size())
                .map(parameter -> InjectionPoint.of(holder.name(), parameter));
    }
}
