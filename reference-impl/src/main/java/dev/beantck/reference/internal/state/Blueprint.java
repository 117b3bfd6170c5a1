package dev.beantck.reference.internal.state;

import dev.beantck.reference.Definition;
import dev.beantck.reference.MethodChoice;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The working copy of a definition, with its parents merged in, and what was learned from building it. */
public final class Blueprint {
    private final String name;
    private final Definition definition;
    private volatile boolean configuration;
    private final AtomicBoolean shownToProcessors = new AtomicBoolean();
    private volatile boolean shortcutDeclined;
    private volatile boolean typeSought;
    private volatile @Nullable Executable settled;
    private volatile @Nullable Class<?> builtType;
    private volatile @Nullable Class<?> proxiedType;
    private volatile @Nullable Boolean factoryBean;
    private volatile @Nullable Method factoryMethod;
    private volatile @Nullable MethodChoice destroyMethod;

    Blueprint(String name, Definition definition, boolean configuration) {
        this.configuration = configuration;
        this.name = name;
        this.definition = definition;
    }

    /** What is known of the bean's type outlives a blueprint, unless the recipe or the kind of bean has changed. */
    void succeed(Blueprint earlier) {
        if (Objects.equals(definition.declaringRecipe(), earlier.definition.declaringRecipe())
                && configuration == earlier.configuration) {
            typeSought = earlier.typeSought;
            builtType = earlier.builtType;
            factoryBean = earlier.factoryBean;
            factoryMethod = earlier.factoryMethod;
        }
    }

    public String name() {
        return name;
    }

    public Definition definition() {
        return definition;
    }

    public boolean isSingleton() {
        return definition.scope().equals(Definition.SINGLETON);
    }

    public boolean isPrototype() {
        return definition.scope().equals(Definition.PROTOTYPE);
    }

    public boolean isSynthetic() {
        return definition.has(Definition.Flag.SYNTHETIC);
    }

    /** Tells whether the definition was known to own bean methods when this copy was taken. */
    public boolean isConfiguration() {
        return configuration;
    }

    public void ceaseToBeConfiguration() {
        configuration = false;
    }

    public boolean isAbstract() {
        return definition.has(Definition.Flag.ABSTRACT);
    }

    /** Runs the showing unless it has been completed before. */
    public void showOnce(Runnable showing) {
        if (!shownToProcessors.get()) {
            showing.run();
            shownToProcessors.set(true);
        }
    }

    public boolean shortcutDeclined() {
        return shortcutDeclined;
    }

    public void declineShortcut() {
        shortcutDeclined = true;
    }

    public boolean typeWasSought() {
        return typeSought;
    }

    public void noteTypeSought() {
        typeSought = true;
    }

    /** Returns the constructor or factory method that was chosen for an earlier instance. */
    public @Nullable Executable settled() {
        return settled;
    }

    public void settle(Executable chosen) {
        settled = chosen;
    }

    /** Returns the destroy method that was decided for the first instance, which holds for all later ones. */
    public MethodChoice destroyMethod(Supplier<MethodChoice> decision) {
        MethodChoice decided = Objects.requireNonNullElseGet(destroyMethod, decision);
        destroyMethod = decided;
        return decided;
    }

    /** Tells whether this is a factory bean, as was decided when first asked. */
    public boolean isFactoryBean(Supplier<Boolean> decision) {
        Boolean decided = Objects.requireNonNullElseGet(factoryBean, decision);
        factoryBean = decided;
        return decided;
    }

    /** Overrules that decision, for a bean whose definition did not show what it is. */
    public void provedToBeFactoryBean() {
        factoryBean = true;
    }

    /** Returns the factory method that was found first, whatever has become of its owner since. */
    public @Nullable Method factoryMethod(Supplier<@Nullable Method> search) {
        if (factoryMethod == null) {
            factoryMethod = search.get();
        }
        return factoryMethod;
    }

    /** Returns the class of the latest instance, which says more than a declared type. */
    public @Nullable Class<?> builtType() {
        return builtType;
    }

    /** Returns the class behind the latest proxy of this bean, if one was made since this copy was taken. */
    public @Nullable Class<?> proxiedType() {
        return proxiedType;
    }

    public void proxied(@Nullable Class<?> type) {
        proxiedType = type;
    }

    public void built(Class<?> type) {
        builtType = type;
    }
}
