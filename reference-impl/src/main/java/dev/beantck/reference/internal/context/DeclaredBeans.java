package dev.beantck.reference.internal.context;

import dev.beantck.reference.Container;
import dev.beantck.reference.ContainerException.WrongType;
import dev.beantck.reference.internal.autowire.BeanTypes;
import dev.beantck.reference.internal.registry.BeanName;
import dev.beantck.reference.internal.registry.Tier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The beans that have a role in a context, found without constructing any. */
public record DeclaredBeans(BeanTypes types, Container beans) {

    List<BeanName> of(Class<?> role) {
        return types.search(role, BeanTypes.CONSTRUCT_NONE);
    }

    List<BeanName> singletonsOf(Class<?> role) {
        return of(role).stream().filter(name -> types.isSingleton(name.bean())).toList();
    }

    /** Sorts processors into tiers now, before any of them can change the definitions. */
    Map<Tier, List<BeanName>> byTier(List<BeanName> processors) {
        Map<Tier, List<BeanName>> tiers = new LinkedHashMap<>();
        Tier.DETECTED.forEach(tier -> tiers.put(
                tier, processors.stream().filter(name -> tierOf(name) == tier).toList()));
        return tiers;
    }

    Tier tierOf(BeanName processor) {
        return types.typeOf(processor).map(Tier::of).orElse(Tier.UNORDERED);
    }

    /** Creates all before any is used. */
    <T> List<T> create(List<BeanName> names, Class<T> role) {
        return names.stream().map(name -> create(name, role)).toList();
    }

    /** Returns the context's own bean of this name, if it has the role. */
    <T> Optional<T> service(String name, Class<T> role) {
        return of(role).stream()
                .filter(new BeanName(name, false)::equals)
                .findFirst()
                .map(found -> create(found, role));
    }

    /** Returns the service, or else the default, which becomes the bean of that name if the name is free. */
    <T> T serviceOr(String name, Class<T> role, T byDefault) {
        return service(name, role).orElseGet(() -> {
            if (!types.allBeans().contains(name)) {
                beans.register(name, byDefault);
            }
            return byDefault;
        });
    }

    <T> T create(BeanName name, Class<T> role) {
        return createUnlessNull(name, role).orElseThrow(() -> new WrongType("'" + name + "', which is null,", role));
    }

    <T> Optional<T> createUnlessNull(BeanName name, Class<T> role) {
        Object bean = beans.get(name.toString());
        if (bean != null && !role.isInstance(bean)) {
            throw new WrongType("'" + name + "'", role);
        }
        return Optional.ofNullable(role.cast(bean));
    }
}
