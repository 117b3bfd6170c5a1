package dev.beantck.small;

import static dev.beantck.small.Fault.*;

import dev.beantck.small.Api.Values;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes, keeps and destroys the beans. */
final class Beans {
    record Recipe(String name, Class<?> type, boolean prototype, Map<String, String> properties) {}

    private final SmallContainer container;
    private final Map<String, Recipe> recipes;
    private final Chain chain;
    private final Set<Fault> faults;
    private final Members members;

    private final Map<String, Object> singletons = new LinkedHashMap<>();
    private final Map<String, Object> products = new HashMap<>();
    private final Map<String, Object> raw = new HashMap<>();
    private final Map<String, Object> earlyReferences = new HashMap<>();
    private final Set<String> inCreation = new HashSet<>();
    private final List<Object> toDestroy = new ArrayList<>();
    private final List<Object> awaitingInit = new ArrayList<>();

    Beans(SmallContainer container, Map<String, Recipe> recipes, Chain chain, Set<Fault> faults) {
        this.container = container;
        this.recipes = recipes;
        this.chain = chain;
        this.faults = faults;
        this.members = new Members(faults);
    }

    List<Object> singletons() {
        return List.copyOf(singletons.values());
    }

    @Nullable
    Object get(String name) throws Exception {
        if (name.startsWith("&") && !has(NO_AMPERSAND_LOOKUP)) {
            return Api.Factory.class.cast(instance(name.substring(1)));
        }
        Object bean = instance(name);
        return bean instanceof Api.Factory factory ? product(factory, name) : bean;
    }

    /** The bean of that name, even if it is a factory. */
    Object instance(String name) throws Exception {
        Object singleton = singletons.get(name);
        if (singleton != null) {
            return singleton;
        }
        Recipe recipe = recipe(name);
        if (!inCreation.add(name)) {
            return earlyReference(recipe);
        }
        try {
            return create(recipe);
        } catch (Exception e) {
            Object failed = raw.remove(name);
            if (failed != null && has(FAILED_BEAN_CACHED)) {
                keep(recipe, failed);
            }
            throw e;
        } finally {
            inCreation.remove(name);
            earlyReferences.remove(name);
        }
    }

    void initializeTheWaiting() throws Exception {
        for (Object bean : List.copyOf(awaitingInit)) {
            callInit(bean, true);
        }
    }

    void destroyAll() throws Exception {
        List<Object> order = new ArrayList<>(toDestroy);
        if (!has(DESTROYS_IN_CREATION_ORDER)) {
            Collections.reverse(order);
        }
        if (!has(SECOND_CLOSE_DESTROYS_AGAIN)) {
            toDestroy.clear();
        }
        for (Object bean : order) {
            try {
                members.callOnClose(bean);
                if (bean instanceof Api.Disposable disposable) {
                    disposable.dispose();
                }
            } catch (Exception e) {
                if (has(DESTROY_EXCEPTION_ENDS_CLOSE)) {
                    throw e;
                }
            }
        }
    }

    private Object create(Recipe recipe) throws Exception {
        String name = recipe.name();
        Object substitute = chain.beforeInstantiation(recipe.type(), name);
        if (substitute != null) {
            Object bean = has(SHORTCUT_INITIALIZED)
                    ? initialize(substitute, recipe)
                    : has(SHORTCUT_SKIPS_AFTER_INIT) ? substitute : chain.afterInit(substitute, name);
            return has(SHORTCUT_NOT_CACHED) ? bean : keep(recipe, bean);
        }
        Object bean = construct(recipe.type());
        raw.put(name, bean);
        boolean allowed = chain.afterInstantiation(bean, name);
        if (allowed && !has(INJECTION_AFTER_BEFORE_INIT)) {
            inject(bean, recipe);
        }
        Object initialized = !allowed && has(VETO_SKIPS_INIT) ? bean : initialize(bean, recipe);
        Object exposed = agreeWithEarlyReference(name, bean, initialized);
        if (!recipe.prototype() || has(PROTOTYPES_DESTROYED)) {
            toDestroy.add(has(WRAPPER_DESTROYED) ? exposed : bean);
        }
        keep(recipe, has(RAW_BEAN_CACHED) ? bean : exposed);
        return exposed;
    }

    private Object keep(Recipe recipe, Object bean) {
        if (!recipe.prototype() || has(PROTOTYPES_CACHED)) {
            singletons.put(recipe.name(), bean);
        }
        return bean;
    }

    private Object construct(Class<?> type) throws Exception {
        Constructor<?> constructor = type.getConstructors()[0];
        if (type.getConstructors().length > 1 || has(NOTHING_INJECTED)) {
            return type.getConstructor().newInstance();
        }
        List<@Nullable Object> arguments = new ArrayList<>();
        for (Parameter parameter : constructor.getParameters()) {
            arguments.add(dependency(parameter.getAnnotation(Api.Inject.class).value()));
        }
        return constructor.newInstance(arguments.toArray());
    }

    private void inject(Object bean, Recipe recipe) throws Exception {
        if (has(NOTHING_INJECTED)) {
            return;
        }
        for (Field field : members.injectedFields(bean)) {
            field.set(bean, dependency(field.getAnnotation(Api.Inject.class).value()));
        }
        Values values = chain.properties(new Values(new LinkedHashMap<>(recipe.properties())), bean, recipe.name());
        for (Map.Entry<String, Object> value : values.byProperty().entrySet()) {
            Object resolved = value.getValue() instanceof String name ? dependency(name) : value.getValue();
            bean.getClass().getField(value.getKey()).set(bean, resolved);
        }
    }

    private @Nullable Object dependency(String name) throws Exception {
        if (has(MISSING_DEPENDENCY_IGNORED) && !recipes.containsKey(name.replace("&", ""))) {
            return null;
        }
        if (has(DEPENDENCY_CREATED_ANEW)) {
            singletons.remove(name);
        }
        Object bean = has(FACTORY_INJECTED_FOR_PRODUCT) ? instance(name) : get(name);
        return has(RAW_BEAN_INJECTED) && !products.containsKey(name) ? raw.getOrDefault(name, bean) : bean;
    }

    private Object initialize(Object original, Recipe recipe) throws Exception {
        boolean processed = !(has(DEPENDENCIES_NOT_PROCESSED) && inCreation.size() > 1)
                && !(has(PROTOTYPES_NOT_PROCESSED) && recipe.prototype());
        Chain processors = processed ? chain : new Chain(faults);
        if (!has(AWARE_AFTER_BEFORE_INIT)) {
            makeAware(original);
        }
        if (has(INIT_BEFORE_BEFORE_INIT) || has(INIT_TWICE)) {
            callInit(original, true);
        }
        Chain.Passage before = processors.beforeInit(original, recipe.name());
        if (has(INJECTION_AFTER_BEFORE_INIT)) {
            inject(original, recipe);
        }
        if (has(AWARE_AFTER_BEFORE_INIT)) {
            makeAware(original);
        }
        if (has(INIT_WAITS_FOR_ALL_BEANS)) {
            awaitingInit.add(before.bean());
        } else if (!has(INIT_BEFORE_BEFORE_INIT) && !has(INIT_AFTER_AFTER_INIT)) {
            // As in Spring, the annotated methods are the last link of the chain.
            callInit(has(INIT_ON_ORIGINAL) ? original : before.bean(), !before.cutShort());
        }
        if (before.cutShort() && has(NULL_SKIPS_AFTER_INIT)) {
            return before.bean();
        }
        Object exposed = processors.afterInit(has(AFTER_INIT_GETS_ORIGINAL) ? original : before.bean(), recipe.name());
        if (has(INIT_AFTER_AFTER_INIT)) {
            callInit(before.bean(), !before.cutShort());
        }
        return exposed;
    }

    private void makeAware(Object bean) {
        if (bean instanceof Api.ContainerAware aware) {
            aware.setContainer(container);
        }
    }

    private void callInit(Object bean, boolean withAnnotated) throws Exception {
        try {
            if (withAnnotated) {
                members.callOnInit(bean);
            }
            if (bean instanceof Api.Initializing initializing) {
                initializing.init();
            }
        } catch (Exception e) {
            if (!has(INIT_EXCEPTION_SWALLOWED)) {
                throw e;
            }
        }
    }

    private Object earlyReference(Recipe recipe) {
        Object bean = raw.get(recipe.name());
        if (bean == null || recipe.prototype() || has(CYCLES_REFUSED)) {
            throw new IllegalStateException(recipe.name() + " is in creation");
        }
        return earlyReferences.computeIfAbsent(recipe.name(), name -> chain.earlyReference(bean, name));
    }

    private Object agreeWithEarlyReference(String name, Object bean, Object initialized) {
        Object early = earlyReferences.get(name);
        if (early != null && initialized != bean) {
            throw new IllegalStateException(name + " was replaced after it had been injected");
        }
        return early == null ? initialized : early;
    }

    private @Nullable Object product(Api.Factory factory, String name) throws Exception {
        Object product = products.get(name);
        if (product != null) {
            return product;
        }
        product = factory.make();
        if (product == null) {
            return null;
        }
        if (has(PRODUCT_INITIALIZED)) {
            product = initialize(product, recipe(name));
        } else if (!has(PRODUCT_NOT_PROCESSED)) {
            product = chain.afterInit(product, name);
        }
        boolean shared = factory.makesOne() && singletons.containsKey(name);
        if ((shared && !has(PRODUCT_NEVER_CACHED)) || has(PRODUCT_ALWAYS_CACHED)) {
            products.put(name, product);
        }
        return product;
    }

    private Recipe recipe(String name) {
        Recipe recipe = recipes.get(name);
        if (recipe == null) {
            throw new NoSuchElementException("No bean is called " + name);
        }
        return recipe;
    }

    private boolean has(Fault fault) {
        return faults.contains(fault);
    }
}
