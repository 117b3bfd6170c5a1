package dev.beantck.reference;

import dev.beantck.reference.service.Background;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How to make one bean. It is mutable, so that processors can edit it; each setter returns the definition. */
public final class Definition {
    /** The default scope: one instance, destroyed with the container. */
    public static final String SINGLETON = "singleton";
    /** The scope with a new instance for each request, which the container never destroys. */
    public static final String PROTOTYPE = "prototype";

    /** Switches that are off by default and that a child never inherits. */
    public enum Flag {
        /** A template for children, never created itself. */
        ABSTRACT,
        /** Part of the plumbing: most processor calls pass it by. */
        SYNTHETIC,
        /** Created by the context's {@link Background} during start-up, if it has one. */
        BACKGROUND,
        /** Creation fails unless each setter that takes a collaborator has a value. */
        CHECK_DEPENDENCIES
    }

    private @Nullable Recipe recipe;
    private @Nullable Recipe inheritedRecipe;
    private @Nullable String parent;
    private @Nullable Class<?> declaredType;
    private @Nullable String scope;
    private @Nullable Boolean lazy;
    private boolean primary;
    private @Nullable String qualifier;
    private @Nullable MethodChoice initMethod;
    private @Nullable MethodChoice destroyMethod;
    private Autowire autowire = Autowire.NO;
    private final Set<Flag> flags = new HashSet<>();
    private final List<String> dependsOn = new ArrayList<>();
    private final List<Object> arguments = new ArrayList<>();
    private final Map<String, Object> properties = new LinkedHashMap<>();
    private final Set<String> claimedProperties = new HashSet<>();
    private final Set<String> claimedInitMethods = new HashSet<>();
    private final Set<String> claimedDestroyMethods = new HashSet<>();

    /** Creates a definition without a recipe, as suits a template or the child of one. */
    public Definition() {}

    /** Defines a bean built by a constructor of this class. */
    public static Definition of(Class<?> type) {
        return of(new Recipe.Construct(type));
    }

    /** Defines a bean built by this recipe. */
    public static Definition of(Recipe recipe) {
        return new Definition().recipe(recipe);
    }

    public @Nullable Recipe recipe() {
        return recipe;
    }

    public Definition recipe(Recipe recipe) {
        this.recipe = recipe;
        return this;
    }

    /**
     * Returns the recipe, with an inherited factory method in place of a supplier.
     *
     * @deprecated the container goes by {@link #recipe} alone
     */
    @Deprecated
    public @Nullable Recipe declaringRecipe() {
        return recipe instanceof Recipe.Supply supply
                ? combine(new Recipe.Construct(supply.type()), inheritedRecipe)
                : recipe;
    }

    public @Nullable String parent() {
        return parent;
    }

    /** Names the definition that fills this one's gaps; see {@link #inheriting}. */
    public Definition parent(String parent) {
        this.parent = parent;
        return this;
    }

    public @Nullable Class<?> declaredType() {
        return declaredType;
    }

    /** Sets the type to expect before an instance exists, in place of the one that the recipe implies. */
    public Definition declaredType(Class<?> declaredType) {
        this.declaredType = declaredType;
        return this;
    }

    public String scope() {
        return scope == null ? SINGLETON : scope;
    }

    public Definition scope(String scope) {
        this.scope = scope;
        return this;
    }

    public boolean lazy() {
        return Boolean.TRUE.equals(lazy);
    }

    /** Makes a singleton wait until it is first needed. */
    public Definition lazy(boolean lazy) {
        this.lazy = lazy;
        return this;
    }

    public boolean isPrimary() {
        return primary;
    }

    /** Makes this the bean that wins when several have the type that an injection point or a lookup wants. */
    public Definition primary(boolean primary) {
        this.primary = primary;
        return this;
    }

    public @Nullable String qualifier() {
        return qualifier;
    }

    /** Sets a label by which injection points can ask for this bean, besides its name. */
    public Definition qualifier(String qualifier) {
        this.qualifier = qualifier;
        return this;
    }

    public @Nullable MethodChoice initMethod() {
        return initMethod;
    }

    public Definition initMethod(MethodChoice initMethod) {
        this.initMethod = initMethod;
        return this;
    }

    public @Nullable MethodChoice destroyMethod() {
        return destroyMethod;
    }

    /** Chooses the destroy method. Without a choice, an {@link AutoCloseable} bean is closed. */
    public Definition destroyMethod(MethodChoice destroyMethod) {
        this.destroyMethod = destroyMethod;
        return this;
    }

    public Autowire autowire() {
        return autowire;
    }

    public Definition autowire(Autowire autowire) {
        this.autowire = autowire;
        return this;
    }

    public boolean has(Flag flag) {
        return flags.contains(flag);
    }

    public Definition with(Flag flag) {
        flags.add(flag);
        return this;
    }

    /** Returns the live list of beans to create before this one and to destroy after it. */
    public List<String> dependsOn() {
        return dependsOn;
    }

    public Definition dependsOn(String bean) {
        dependsOn.add(bean);
        return this;
    }

    /** Returns the live list of leading arguments for the constructor or factory method. */
    public List<Object> arguments() {
        return arguments;
    }

    /** Appends an argument: a {@link Link} or a plain value. */
    public Definition argument(Object value) {
        arguments.add(value);
        return this;
    }

    /** Returns the live map of values to pass to setters, in its order. */
    public Map<String, Object> properties() {
        return properties;
    }

    /** Sets a property to a {@link Link} or a plain value. */
    public Definition property(String name, Object value) {
        properties.put(name, value);
        return this;
    }

    /** Returns the live set of properties that a processor sets, which satisfies the dependency check. */
    public Set<String> claimedProperties() {
        return claimedProperties;
    }

    /** Returns the live set of init methods that a processor calls, so that the container must not. */
    public Set<String> claimedInitMethods() {
        return claimedInitMethods;
    }

    /** Returns the live set of destroy methods that a processor calls, so that the container must not. */
    public Set<String> claimedDestroyMethods() {
        return claimedDestroyMethods;
    }

    /**
     * Returns a copy that takes its recipe, scope, laziness, methods, and each argument and property from the base
     * where it has none. Nothing else is inherited.
     */
    public Definition inheriting(Definition base) {
        Definition copy = new Definition();
        copy.inheritedRecipe = byNameOnly(base.declaringRecipe());
        copy.recipe = recipe != null ? combine(recipe, copy.inheritedRecipe) : byNameOnly(base.recipe);
        copy.scope = scope != null ? scope : base.scope;
        copy.lazy = lazy != null ? lazy : base.lazy;
        copy.initMethod = initMethod != null ? initMethod : base.initMethod;
        copy.destroyMethod = destroyMethod != null ? destroyMethod : base.destroyMethod;
        copy.arguments.addAll(arguments);
        base.arguments.stream().skip(arguments.size()).forEach(copy.arguments::add);
        copy.properties.putAll(base.properties);
        copy.properties.putAll(properties);
        copy.declaredType = declaredType;
        copy.primary = primary;
        copy.qualifier = qualifier;
        copy.autowire = autowire;
        copy.flags.addAll(flags);
        copy.dependsOn.addAll(dependsOn);
        return copy;
    }

    /** A child inherits the names of a method and its owner, and has to find that method for itself. */
    private static @Nullable Recipe byNameOnly(@Nullable Recipe recipe) {
        return recipe instanceof Recipe.InstanceMethod method
                ? new Recipe.InstanceMethod(method.owner(), method.method())
                : recipe;
    }

    /** A factory method is inherited part by part: naming a class does not undo the method, nor a method its owner. */
    private static Recipe combine(Recipe own, @Nullable Recipe base) {
        if (own instanceof Recipe.Construct construct && base instanceof Recipe.StaticMethod inherited) {
            return new Recipe.StaticMethod(construct.type(), inherited.method());
        }
        if (own instanceof Recipe.StaticMethod method && base instanceof Recipe.InstanceMethod inherited) {
            return new Recipe.InstanceMethod(inherited.owner(), method.method());
        }
        return own instanceof Recipe.Construct && base instanceof Recipe.InstanceMethod ? base : own;
    }
}
