package dev.beantck.reference.internal.bean;

import dev.beantck.reference.ContainerException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The collaborators chosen for one bean's injection points. Later instances try the same ones before they search. */
public final class Choices {
    private final BeanContainer container;
    private final String name;

    /** Whether a point forgets all about a collaborator that has failed. */
    private final boolean startsOver;

    /** The points that were injected before, with the collaborator if it will serve again. */
    private final Map<InjectionPoint, Optional<String>> earlier = new ConcurrentHashMap<>();

    /** The collaborators of a first call that still lacks some. Null once each new choice counts at once. */
    private @Nullable List<String> provisional;

    private Choices(BeanContainer container, String name, boolean startsOver) {
        this.container = container;
        this.name = name;
        this.startsOver = startsOver;
        this.provisional = startsOver ? null : new ArrayList<>();
    }

    /** A member whose collaborator has failed is treated as if it had never been injected. */
    public static Choices ofMembers(BeanContainer container, String name) {
        return new Choices(container, name, true);
    }

    /**
     * A parameter whose collaborator has failed makes a new choice. If that fails too, it searches from then on without
     * recording what it finds.
     */
    static Choices ofParameters(BeanContainer container, String name) {
        return new Choices(container, name, false);
    }

    /** Only a new choice is recorded as a dependency. */
    public @Nullable Object valueFor(InjectionPoint point) {
        Optional<String> known = earlier.get(point);
        if (known != null) {
            try {
                return known.isPresent() ? container.get(known.get(), point.type()) : searchAgain(point);
            } catch (ContainerException outOfDate) {
                if (!startsOver && known.isEmpty()) {
                    return searchAgain(point);
                }
                earlier.compute(point, (key, failed) -> startsOver ? null : Optional.empty());
            }
        }
        try {
            return chooseAnew(point);
        } catch (ContainerException e) {
            if (startsOver) {
                forgetOtherParameters(point);
            }
            throw e;
        }
    }

    /** Makes the parameters' collaborators dependencies, all together, now that each parameter has one. */
    void confirm() {
        List<String> collaborators = provisional;
        provisional = null;
        if (collaborators != null) {
            collaborators.forEach(this::dependOn);
        }
    }

    private void dependOn(String collaborator) {
        if (provisional == null) {
            container.dependencies.add(name, collaborator);
        } else {
            provisional.add(collaborator);
        }
    }

    private void forgetOtherParameters(InjectionPoint point) {
        earlier.keySet()
                .removeIf(other -> !other.equals(point) && other.marked().equals(point.marked()));
    }

    private @Nullable Object searchAgain(InjectionPoint point) {
        Wiring wiring = container.wiring;
        return wiring.wantsBean(point)
                ? wiring.fetch(container.candidates.choose(name, point, true), point)
                : wiring.resolve(name, point);
    }

    private @Nullable Object chooseAnew(InjectionPoint point) {
        Wiring wiring = container.wiring;
        String collaborator = wiring.wantsBean(point) ? container.candidates.choose(name, point, true) : null;
        Object value = wiring.wantsBean(point) ? wiring.fetch(collaborator, point) : wiring.resolve(name, point);
        if (startsOver && earlier.containsKey(point)) {
            return value; // Another instance was injected meanwhile, and its choice stands.
        }
        if (collaborator != null) {
            dependOn(collaborator);
        }
        earlier.put(
                point,
                Optional.ofNullable(collaborator)
                        .filter(chosen -> container.contains(chosen)
                                && container.types.matches(chosen, point.type(), true)
                                && point.required()));
        return value;
    }
}
