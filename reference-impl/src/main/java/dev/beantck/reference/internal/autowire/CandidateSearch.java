package dev.beantck.reference.internal.autowire;

import dev.beantck.reference.ContainerException;
import dev.beantck.reference.ContainerException.Ambiguous;
import dev.beantck.reference.ContainerException.NoSuchBean;
import dev.beantck.reference.ContainerException.WrongType;
import dev.beantck.reference.annotation.Priority;
import dev.beantck.reference.annotation.Qualifier;
import dev.beantck.reference.internal.registry.BeanName;
import dev.beantck.reference.internal.registry.DefinitionRegistry;
import dev.beantck.reference.internal.registry.ResolvedDefinition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Finds the one bean for an injection point, or for a lookup by type. */
public record CandidateSearch(
        DefinitionRegistry definitions, BeanTypes types, DeclaredTypes declared, Optional<ParentContainer> parent) {

    /** Chooses among the container's own beans. */
    public Optional<BeanName> forLookup(Class<?> type) {
        return only(own(type, BeanTypes.CONSTRUCT_ANY), InjectionPoint.ofType("", type));
    }

    /** Returns the container's own candidates, and those of its ancestors that it does not hide. */
    public List<Candidate> withInherited(Class<?> type, Predicate<String> mayConstruct) {
        List<Candidate> candidates = new ArrayList<>(own(type, mayConstruct));
        parent.stream()
                .flatMap(above -> above.candidates(type, mayConstruct).stream())
                .filter(candidate -> !types.allBeans().contains(candidate.name().bean()))
                .forEach(candidates::add);
        return candidates;
    }

    /** If the point names a candidate, only a primary one could win, so no other factory bean is constructed. */
    Optional<BeanName> forInjection(InjectionPoint point, boolean mayConstruct) {
        String named =
                definitions.nameOf(point.qualifier().orElse(point.name())).bean();
        List<Candidate> likely =
                withInherited(point.beanType(), bean -> mayConstruct && (bean.equals(named) || isPrimary(bean)));
        boolean enough = !mayConstruct || likely.stream().anyMatch(point::names);
        return only(enough ? likely : withInherited(point.beanType(), BeanTypes.CONSTRUCT_ANY), point);
    }

    /** Says why nothing fits. That a processor has replaced the bean is the more helpful reason. */
    ContainerException whyNone(InjectionPoint point) {
        Class<?> wanted = point.beanType();
        for (String bean : types.allBeans()) {
            Optional<Class<?>> promised = definitions.find(bean).flatMap(declared::of);
            if (promised.filter(wanted::isAssignableFrom).isPresent()
                    && types.instanceType(bean).filter(wanted::isAssignableFrom).isEmpty()) {
                return new WrongType("What the processors made of '" + bean + "'", wanted);
            }
        }
        String qualified =
                point.qualifier().map(label -> " called '" + label + "'").orElse("");
        return new NoSuchBean("bean of type " + wanted.getName() + qualified);
    }

    private static Optional<BeanName> only(List<Candidate> candidates, InjectionPoint point) {
        List<BeanName> left =
                Narrowing.apply(candidates, point).stream().map(Candidate::name).toList();
        if (left.size() > 1) {
            throw new Ambiguous(
                    point.beanType(), left.stream().map(BeanName::toString).toList());
        }
        return left.stream().findFirst();
    }

    private List<Candidate> own(Class<?> type, Predicate<String> mayConstruct) {
        return types.search(type, mayConstruct).stream().map(this::describe).toList();
    }

    private Candidate describe(BeanName name) {
        Optional<Class<?>> type = types.instanceType(name.bean());
        Set<String> labels = new HashSet<>();
        definitions.find(name.bean()).map(ResolvedDefinition::qualifier).ifPresent(labels::add);
        type.map(own -> own.getAnnotation(Qualifier.class)).ifPresent(label -> labels.add(label.value()));
        Optional<Integer> priority =
                type.map(own -> own.getAnnotation(Priority.class)).map(Priority::value);
        return new Candidate(name, definitions.withAliases(name.bean()), labels, isPrimary(name.bean()), priority);
    }

    private boolean isPrimary(String bean) {
        return definitions.find(bean).filter(ResolvedDefinition::primary).isPresent();
    }
}
