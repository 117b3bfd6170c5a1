package dev.beantck.app.internal.recording;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;

/** One attempt to make one bean. A prototype, or a singleton that Spring makes again, has several. */
public final class Life {

    /** How far a bean had got when it asked for another. */
    public enum Phase {
        CONSTRUCTION,
        INJECTION,
        INITIALIZATION
    }

    private static final String[] NONE = {};

    private final String name;
    private final StartupStage stage;
    private final boolean lookedUp;
    private List<Life> nested = List.of();
    private int dependenciesAtCreation = Integer.MAX_VALUE;
    private int dependenciesAtInitialization = Integer.MAX_VALUE;
    private @Nullable Phase askedIn;
    private List<BeanPostProcessor> chain = List.of();
    private Phase phase = Phase.CONSTRUCTION;

    String[] dependencies = NONE;
    boolean failed;
    boolean leftInitialization;

    private @Nullable Object instance;

    @Nullable
    Object exposed;

    @Nullable
    RootBeanDefinition definition;

    Life(String name, StartupStage stage, boolean lookedUp) {
        this.name = name;
        this.stage = stage;
        this.lookedUp = lookedUp;
    }

    void nest(Life child) {
        child.askedIn = phase;
        if (nested.isEmpty()) {
            nested = new ArrayList<>();
        }
        nested.add(child);
    }

    void created(Object bean, int dependenciesSoFar) {
        instance = bean;
        phase = Phase.INJECTION;
        dependenciesAtCreation = dependenciesSoFar;
    }

    void initializing(List<BeanPostProcessor> processors, int dependenciesSoFar) {
        chain = processors;
        phase = Phase.INITIALIZATION;
        dependenciesAtInitialization = dependenciesSoFar;
    }

    public String name() {
        return name;
    }

    public StartupStage stage() {
        return stage;
    }

    /** False for an inner bean, and for an object that somebody handed to the factory to initialize. */
    public boolean wasLookedUp() {
        return lookedUp;
    }

    /** Whether this bean was made while another was under way. */
    public boolean isNested() {
        return askedIn != null;
    }

    public boolean wasInitialized() {
        return phase == Phase.INITIALIZATION;
    }

    public boolean failed() {
        return failed;
    }

    public boolean isSingleton() {
        return lookedUp && definition != null && definition.isSingleton();
    }

    /** The object before any processor saw it; null if none was made. */
    public @Nullable Object instance() {
        return instance;
    }

    /** The object that other beans were given. */
    public @Nullable Object exposed() {
        return exposed != null ? exposed : instance;
    }

    public @Nullable RootBeanDefinition definition() {
        return definition;
    }

    /** The processors that were registered when initialization began. */
    public List<BeanPostProcessor> chain() {
        return chain;
    }

    /** The beans that had to be made for this one in that phase. */
    public List<Life> nestedIn(Phase asked) {
        return nested.stream().filter(child -> child.askedIn == asked).toList();
    }

    /** The beans that this one was given in that phase, whether or not they existed already. */
    public List<String> dependenciesIn(Phase asked) {
        int created = Math.min(dependenciesAtCreation, dependencies.length);
        int injected = Math.max(created, Math.min(dependenciesAtInitialization, dependencies.length));
        List<String> all = Arrays.asList(dependencies);
        return switch (asked) {
            case CONSTRUCTION -> all.subList(0, created);
            case INJECTION -> all.subList(created, injected);
            case INITIALIZATION -> all.subList(injected, all.size());
        };
    }
}
