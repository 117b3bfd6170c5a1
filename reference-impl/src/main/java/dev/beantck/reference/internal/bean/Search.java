package dev.beantck.reference.internal.bean;

import dev.beantck.reference.ContainerException.Ambiguous;
import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.ContainerException.InCreation;
import dev.beantck.reference.ContainerException.NoSuchBean;
import dev.beantck.reference.ContainerException.PropertyFailed;
import dev.beantck.reference.ContainerException.WrongType;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Answers a request by type. */
final class Search {
    private final BeanContainer container;

    Search(BeanContainer container) {
        this.container = container;
    }

    List<String> names(Class<?> type) {
        Supplier<List<String>> search = () -> container.census.namesOf(type, true);
        return container.definitions.areFrozen() ? container.typeIndex.answer(type, search) : search.get();
    }

    <T> T one(Class<T> type) {
        List<String> names = names(type);
        if (names.size() > 1) {
            examineAndListTypeless(type, names);
            throw new Ambiguous(type, names);
        }
        Object bean =
                names.isEmpty() ? null : container.convert(container.lookup.getPreferablyAs(names.get(0), type), type);
        if (bean != null) {
            return type.cast(bean);
        }
        if (container.parent == null) {
            throw new NoSuchBean("bean of type " + type.getName());
        }
        return container.parent.get(type);
    }

    /** Before any choice among candidates, each is fetched if it exists, and else asked for its type. */
    List<String> examineAndListTypeless(Class<?> type, List<String> names) {
        List<String> typeless = new ArrayList<>();
        for (String name : names) {
            if (container.singletons.isFinished(name)) {
                container.lookup.getPreferablyAs(name, type);
            } else if (container.typeOf(name) == null) {
                typeless.add(name);
            }
        }
        return typeless;
    }

    <T> Map<String, T> all(Class<T> type) {
        Map<String, T> beans = new LinkedHashMap<>();
        for (String name : names(type)) {
            try {
                beans.put(name, container.get(name, type));
            } catch (WrongType nullOrMispredicted) {
                // It is left out.
            } catch (CreationFailed e) {
                if (!isOpenCycle(e)) {
                    throw e;
                }
            }
        }
        return beans;
    }

    /** Tells whether the failure comes down to a bean whose creation is still going on, unless a setter met that. */
    private boolean isOpenCycle(Throwable failure) {
        Throwable cause = failure.getCause();
        if (cause != null) {
            return !(failure instanceof PropertyFailed) && isOpenCycle(cause);
        }
        return failure instanceof InCreation cycle && container.scopes.isInCreation(cycle.bean());
    }
}
