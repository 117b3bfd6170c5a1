package dev.beantck.reference.internal.bean;

import dev.beantck.reference.ContainerException;
import dev.beantck.reference.ContainerException.Ambiguous;
import dev.beantck.reference.ContainerException.NoSuchBean;
import dev.beantck.reference.ContainerException.WrongType;
import dev.beantck.reference.Recipe;
import dev.beantck.reference.internal.state.Blueprint;
import dev.beantck.reference.internal.state.Definitions;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Picks the bean for an injection point among all that have its type, here and in the parents. */
final class Candidates {
    private final BeanContainer container;
    private volatile boolean readsQualifiers;

    Candidates(BeanContainer container) {
        this.container = container;
    }

    void readQualifiers() {
        readsQualifiers = true;
    }

    /** Returns the bean's name, or null if the point is to stay empty; see {@link Types} for what eager means. */
    @Nullable
    String choose(String dependent, InjectionPoint point, boolean eager) {
        String named = fittingByName(dependent, point);
        if (named != null) {
            return named;
        }
        List<String> candidates = qualified(dependent, point, visibleNames(container, point.type(), eager));
        if (candidates.isEmpty() && point.required()) {
            throw missing(point);
        }
        return candidates.isEmpty() ? null : among(candidates, dependent, point);
    }

    /** Of several, only the one with the point's name will do. */
    private @Nullable String among(List<String> candidates, String dependent, InjectionPoint point) {
        boolean sole = candidates.size() == 1;
        String chosen = sole ? candidates.get(0) : container.definitions.realName(point.name());
        boolean typeless = sole
                ? !container.singletons.isFinished(chosen) && container.typeOf(chosen) == null
                : container
                        .search
                        .examineAndListTypeless(point.type(), candidates)
                        .contains(chosen);
        if (!candidates.contains(chosen)) {
            throw new Ambiguous(point.type(), candidates);
        }
        if (typeless) {
            // The search was answered from memory. Even a required point stays empty, yet depends on the bean.
            container.dependencies.add(dependent, chosen);
            return null;
        }
        return chosen;
    }

    /** Such a bean spares the search, and the factory beans that a search would construct. */
    private @Nullable String fittingByName(String dependent, InjectionPoint point) {
        String suggested = readsQualifiers ? point.suggestedName() : null;
        String name = container.contains(point.name()) ? point.name() : suggested;
        boolean fits = name != null
                && container.contains(name)
                && container.types.matches(name, point.type(), true)
                && qualifies(name, point)
                && !isOwn(dependent, name);
        return fits ? name : null;
    }

    /**
     * If no other bean qualifies, each is asked a second time, when a factory bean may answer differently. The bean
     * itself, and what its methods make, are the last resort.
     */
    private List<String> qualified(String dependent, InjectionPoint point, List<String> names) {
        for (boolean own : List.of(false, false, true)) {
            List<String> qualified = names.stream()
                    .filter(name -> isOwn(dependent, name) == own && qualifies(name, point))
                    .toList();
            if (!qualified.isEmpty()) {
                return qualified;
            }
        }
        return List.of();
    }

    private boolean isOwn(String dependent, String candidate) {
        Recipe recipe = container.definitions.contains(candidate)
                ? container.definitions.blueprint(candidate).definition().declaringRecipe()
                : null;
        return candidate.equals(dependent)
                || (recipe instanceof Recipe.InstanceMethod method
                        && method.owner().equals(dependent));
    }

    private boolean qualifies(String name, InjectionPoint point) {
        Definitions definitions = container.definitions;
        String bean = BeanName.parse(name, definitions).bean();
        if (!definitions.contains(bean) && !container.singletons.isFinished(name)) {
            // Without a parent, this is a factory bean that was only registered. Every qualifier lets it pass.
            return container.parent == null || container.parent.candidates.qualifies(name, point);
        }
        String wanted = readsQualifiers ? point.qualifier() : null;
        return wanted == null
                || (definitions.contains(name)
                        && wanted.equals(definitions.get(name).qualifier()))
                || wanted.equals(InjectionPoint.qualifierOn(container.typeOf(name)))
                || definitions.realName(wanted).equals(bean);
    }

    /** Names the real trouble if a bean is defined with the right type, but processors pass it off as another. */
    private ContainerException missing(InjectionPoint point) {
        for (String name : container.definitions.names()) {
            Blueprint blueprint = container.definitions.blueprint(name);
            // A search passes over templates, so their type is known only if it was asked for by name.
            Class<?> declared = blueprint.typeWasSought() ? container.declaredTypes.of(blueprint) : null;
            if (declared != null
                    && point.type().isAssignableFrom(declared)
                    && qualifies(name, point)
                    && container.types.isPassedOffAsOther(blueprint, point.type())) {
                return new WrongType("'" + name + "'", point.type());
            }
        }
        return container.parent != null
                ? container.parent.candidates.missing(point)
                : new NoSuchBean("bean of type " + point.type().getName());
    }

    static List<String> visibleNames(BeanContainer container, Class<?> type, boolean eager) {
        List<String> names = new ArrayList<>(eager ? container.namesOf(type) : container.census.namesOf(type, false));
        if (container.parent != null) {
            visibleNames(container.parent, type, eager).stream()
                    .filter(name -> !container.containsLocally(name))
                    .forEach(names::add);
        }
        return names;
    }
}
