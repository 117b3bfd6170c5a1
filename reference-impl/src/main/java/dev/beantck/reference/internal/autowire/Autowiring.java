package dev.beantck.reference.internal.autowire;

import dev.beantck.reference.ContainerException;
import dev.beantck.reference.ContainerException.Unsatisfied;
import dev.beantck.reference.ContainerException.WrongType;
import dev.beantck.reference.internal.reflect.Conversion;
import dev.beantck.reference.internal.registry.BeanName;
import dev.beantck.reference.internal.registry.BeanSource;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Supplies the value for an injection point. */
public final class Autowiring {
    private final Map<Class<?>, Object> offered = new ConcurrentHashMap<>();
    private final CandidateSearch search;
    private final BeanSource beans;
    private final Conversion conversion;

    public Autowiring(CandidateSearch search, BeanSource beans, Conversion conversion) {
        this.search = search;
        this.beans = beans;
        this.conversion = conversion;
    }

    /** Makes an object that is no bean, such as the container, available to the points of these types. */
    public void offer(Object object, Class<?>... types) {
        Arrays.stream(types).forEach(type -> offered.put(type, object));
    }

    /** Returns the value, or throws {@link Unsatisfied}. */
    public Object require(InjectionPoint point) {
        return find(point, true).orElseThrow(() -> unsatisfied(point, search.whyNone(point)));
    }

    /** Returns the bean of this name, or throws {@link Unsatisfied}. */
    public Object requireNamed(InjectionPoint point, String name) {
        return resolve(point, () -> Optional.of(BeanName.parse(name)))
                .orElseThrow(() -> unsatisfied(point, new WrongType("null", point.beanType())));
    }

    /** Returns the value, unless no bean fits or it is null. Factory beans may be constructed to learn their types. */
    public Optional<Object> find(InjectionPoint point, boolean mayConstruct) {
        return resolve(point, () -> search.forInjection(point, mayConstruct));
    }

    /** Tells whether there is something for the point, without creating it. */
    public boolean canSupply(InjectionPoint point) {
        return point.text().isPresent()
                || point.isOptional()
                || offered.containsKey(point.beanType())
                || search.forInjection(point, true).isPresent();
    }

    private Optional<Object> resolve(InjectionPoint point, Supplier<Optional<BeanName>> choice) {
        try {
            Optional<Object> value = point.text()
                    .<Object>map(Environment::fill)
                    .or(() -> Optional.ofNullable(offered.get(point.beanType())))
                    .or(() -> choice.get().map(name -> beans.getFor(point.holder(), name.toString())))
                    .map(found -> conversion.convert(found, point.beanType()));
            return point.isOptional() ? Optional.of(value) : value;
        } catch (ContainerException failure) {
            throw unsatisfied(point, failure);
        }
    }

    private static Unsatisfied unsatisfied(InjectionPoint point, ContainerException cause) {
        return new Unsatisfied(point.holder(), (point.beanType().getSimpleName() + " " + point.name()).strip(), cause);
    }
}
