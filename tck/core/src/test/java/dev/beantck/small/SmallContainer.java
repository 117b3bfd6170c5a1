package dev.beantck.small;

import static dev.beantck.small.Fault.*;

import dev.beantck.small.Beans.Recipe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Starts, looks up and closes. */
public final class SmallContainer {
    private final boolean detectsProcessors;
    private final Set<Fault> faults;
    private final Map<String, Recipe> recipes;
    private final Chain chain;
    private final Beans beans;
    private boolean active;

    SmallContainer(boolean detectsProcessors, Set<Fault> faults) {
        this.detectsProcessors = detectsProcessors;
        this.faults = faults;
        this.recipes = faults.contains(HASH_ORDER) ? new HashMap<>() : new LinkedHashMap<>();
        this.chain = new Chain(faults);
        this.beans = new Beans(this, recipes, chain, faults);
    }

    /** A started container of annotated classes. */
    static SmallContainer of(List<Class<?>> components, Set<Fault> faults) throws Exception {
        SmallContainer container = new SmallContainer(true, faults);
        for (Class<?> type : components) {
            container.define(new Recipe(type.getAnnotation(Api.Component.class).value(), type, false, Map.of()));
        }
        container.start();
        return container;
    }

    void define(Recipe recipe) {
        recipes.put(recipe.name(), recipe);
    }

    void addProcessor(Api.Processor processor) {
        chain.add(processor);
    }

    void start() throws Exception {
        active = true;
        try {
            if (!faults.contains(FACTORY_PROCESSORS_AFTER_SINGLETONS)) {
                runFactoryProcessors();
            }
            if (detectsProcessors && !faults.contains(PROCESSORS_NOT_CREATED_FIRST)) {
                detectProcessors();
            }
            createSingletons();
            if (faults.contains(FACTORY_PROCESSORS_AFTER_SINGLETONS)) {
                runFactoryProcessors();
            }
            publish(new Api.Refreshed());
        } catch (Exception e) {
            active = false;
            if (!faults.contains(FAILED_START_DESTROYS_NOTHING)) {
                beans.destroyAll();
            }
            throw e;
        }
    }

    @Nullable
    Object get(String name) throws Exception {
        // Without detection this is a plain factory, which answers at any time.
        if (detectsProcessors && !active) {
            throw new IllegalStateException("The container is not running");
        }
        return beans.get(name);
    }

    @Nullable
    Object get(Class<?> type) throws Exception {
        List<String> names = namesOf(type);
        if (names.size() != 1) {
            throw new NoSuchElementException(names.size() + " beans are a " + type);
        }
        return get(names.get(0));
    }

    List<@Nullable Object> getAll(Class<?> type) throws Exception {
        List<@Nullable Object> all = new ArrayList<>();
        for (String name : namesOf(type)) {
            all.add(get(name));
        }
        return all;
    }

    void close() throws Exception {
        if (active && !faults.contains(CLOSED_EVENT_AFTER_DESTRUCTION)) {
            publish(new Api.Closed());
        }
        if (active || faults.contains(SECOND_CLOSE_DESTROYS_AGAIN)) {
            beans.destroyAll();
        }
        if (active && faults.contains(CLOSED_EVENT_AFTER_DESTRUCTION)) {
            publish(new Api.Closed());
        }
        active = false;
    }

    private void runFactoryProcessors() throws Exception {
        for (Object processor : instances(recipesOf(Api.FactoryProcessor.class))) {
            ((Api.FactoryProcessor) processor).process(this);
        }
    }

    private void detectProcessors() throws Exception {
        List<Recipe> unordered = recipesOf(Api.Processor.class);
        List<Recipe> ordered = new ArrayList<>(unordered);
        ordered.removeIf(
                recipe -> !recipe.type().isAnnotationPresent(Api.Order.class) || faults.contains(ORDER_IGNORED));
        unordered.removeAll(ordered);
        Comparator<Recipe> ascending = Comparator.comparingInt(
                recipe -> recipe.type().getAnnotation(Api.Order.class).value());
        ordered.sort(faults.contains(ORDER_DESCENDING) ? ascending.reversed() : ascending);
        for (List<Recipe> tier :
                faults.contains(UNORDERED_FIRST) ? List.of(unordered, ordered) : List.of(ordered, unordered)) {
            instances(tier).forEach(processor -> chain.addDetected((Api.Processor) processor));
        }
    }

    private void createSingletons() throws Exception {
        for (Recipe recipe : recipesOf(Object.class)) {
            if (recipe.prototype() ? faults.contains(PROTOTYPES_EAGER) : !faults.contains(SINGLETONS_LAZY)) {
                Object bean = beans.instance(recipe.name());
                if (detectsProcessors
                        && faults.contains(PROCESSORS_NOT_CREATED_FIRST)
                        && bean instanceof Api.Processor processor) {
                    chain.addDetected(processor);
                }
            }
        }
        beans.initializeTheWaiting();
    }

    private void publish(Object event) {
        for (Object bean : beans.singletons()) {
            if (bean instanceof Api.Listener listener) {
                listener.hear(event);
            }
        }
    }

    private List<String> namesOf(Class<?> type) throws Exception {
        List<String> names = new ArrayList<>();
        for (Recipe recipe : recipesOf(Object.class)) {
            boolean isFactory = Api.Factory.class.isAssignableFrom(recipe.type());
            if (isFactory && !faults.contains(NO_PRODUCT_BY_TYPE) && makes(recipe, type)) {
                names.add(recipe.name());
            } else if (type.isAssignableFrom(recipe.type())) {
                names.add((isFactory ? "&" : "") + recipe.name());
            }
        }
        return names;
    }

    private boolean makes(Recipe factory, Class<?> type) throws Exception {
        Class<?> made = ((Api.Factory) beans.instance(factory.name())).madeType();
        return made != null && type.isAssignableFrom(made);
    }

    private List<Object> instances(List<Recipe> wanted) throws Exception {
        List<Object> instances = new ArrayList<>();
        for (Recipe recipe : wanted) {
            instances.add(beans.instance(recipe.name()));
        }
        return instances;
    }

    private List<Recipe> recipesOf(Class<?> type) {
        List<Recipe> found = new ArrayList<>(recipes.values());
        found.removeIf(recipe -> !type.isAssignableFrom(recipe.type()));
        if (faults.contains(REVERSE_ORDER)) {
            Collections.reverse(found);
        }
        return found;
    }
}
