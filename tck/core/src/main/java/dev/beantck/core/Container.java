package dev.beantck.core;

import dev.beantck.core.internal.dialect.AdapterFault;
import dev.beantck.fixtures.Feature;
import java.util.Collection;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;

/**
 * The handle through which steps and hooks reach one container. Each method passes the call on and lets exceptions
 * through. Beyond {@link #start} and {@link #get}, implement the methods of the {@link Feature}s that you declare.
 */
public interface Container {

    /** A call without a result. */
    @FunctionalInterface
    interface Signal {
        void send() throws Exception;
    }

    /** A lookup by name. */
    @FunctionalInterface
    interface Lookup {
        @Nullable
        Object get(String name) throws Exception;
    }

    /** A call without a result on a container of the type {@code C}. */
    @FunctionalInterface
    interface SignalTo<C> {
        void send(C container) throws Exception;
    }

    /** A lookup by name in a container of the type {@code C}. */
    @FunctionalInterface
    interface LookupIn<C> {
        @Nullable
        Object get(C container, String name) throws Exception;
    }

    /** A handle for a container that starts in its constructor or factory method, which {@link #start} then calls. */
    static <C> Container startedBy(Callable<C> constructor, LookupIn<C> lookup, SignalTo<C> close) {
        return new ConstructedContainer<>(constructor, lookup, close);
    }

    /** A handle for a container that can start, look up and close. */
    static Container of(Signal start, Lookup lookup, Signal close) {
        return new Container() {
            @Override
            public void start() throws Exception {
                start.send();
            }

            @Override
            public @Nullable Object get(String name) throws Exception {
                return lookup.get(name);
            }

            @Override
            public void close() throws Exception {
                close.send();
            }
        };
    }

    /** Starts the container and its eager singletons, like Spring's {@code refresh}. */
    void start() throws Exception;

    /** Looks a bean up by name. {@code &name} asks for a factory bean itself. */
    @Nullable
    Object get(String name) throws Exception;

    /** Shuts the container down. */
    default void close() throws Exception {
        throw AdapterFault.notImplemented("close", Feature.CLOSE);
    }

    /** Looks up the one bean of a type. */
    default @Nullable Object getByType(Class<?> type) throws Exception {
        throw AdapterFault.notImplemented("getByType", Feature.LOOKUP_BY_TYPE);
    }

    /** Looks up every bean of a type. */
    default Collection<?> getAll(Class<?> type) throws Exception {
        throw AdapterFault.notImplemented("getAll", Feature.LOOKUP_BY_TYPE);
    }

    /** Looks a bean up with an argument for its constructor or factory method. */
    default @Nullable Object getWith(String name, Object argument) throws Exception {
        throw AdapterFault.notImplemented("getWith", Feature.LOOKUP_WITH_ARGUMENTS);
    }

    /** The type that a lookup would give. */
    default @Nullable Class<?> typeOf(String name) throws Exception {
        throw AdapterFault.notImplemented("typeOf", Feature.TYPE_QUERIES);
    }

    /** Adds a definition, or replaces the one of that name. */
    default void define(Definition definition) throws Exception {
        throw AdapterFault.notImplemented("define", Feature.LATE_DEFINITIONS);
    }

    /** Removes a definition. */
    default void remove(String name) throws Exception {
        throw AdapterFault.notImplemented("remove", Feature.LATE_DEFINITIONS);
    }

    /** Changes a definition in place. */
    default void edit(String name, Edit edit) throws Exception {
        throw AdapterFault.notImplemented("edit", Feature.EDIT_DEFINITIONS);
    }

    /** A copy of what the properties hook was given, with one value set, or left out if it is null. */
    default Object changeProperty(Object values, String property, @Nullable Object value) throws Exception {
        throw AdapterFault.notImplemented("changeProperty", Feature.EDIT_PROPERTY_VALUES);
    }

    /** Registers a ready-made object. */
    default void registerSingleton(String name, Object instance) throws Exception {
        throw AdapterFault.notImplemented("registerSingleton", Feature.REGISTER_SINGLETONS);
    }

    /** Says that one bean depends on another. */
    default void registerDependent(String dependent, String dependency) throws Exception {
        throw AdapterFault.notImplemented("registerDependent", Feature.REGISTER_DEPENDENTS);
    }

    /** Adds a bean processor through the container's API. */
    default void addProcessor(Object processor) throws Exception {
        throw AdapterFault.notImplemented("addProcessor", Feature.ADD_PROCESSORS);
    }

    /** Adds a factory or registry processor through the container's API. */
    default void addFactoryProcessor(Object processor) throws Exception {
        throw AdapterFault.notImplemented("addFactoryProcessor", Feature.ADD_FACTORY_PROCESSORS);
    }

    /** Adds a listener through the container's API. */
    default void addListener(Object listener) throws Exception {
        throw AdapterFault.notImplemented("addListener", Feature.ADD_LISTENERS);
    }

    /** Publishes an event; see {@link Dialect#unpack} if the container wraps it. */
    default void publish(Object payload) throws Exception {
        throw AdapterFault.notImplemented("publish", Feature.PUBLISH_EVENTS);
    }

    /** Sends the start signal to lifecycle beans. */
    default void startLifecycle() throws Exception {
        throw AdapterFault.notImplemented("startLifecycle", Feature.LIFECYCLE_SIGNALS);
    }

    /** Sends the stop signal to lifecycle beans. */
    default void stopLifecycle() throws Exception {
        throw AdapterFault.notImplemented("stopLifecycle", Feature.LIFECYCLE_SIGNALS);
    }

    /** Stops the lifecycle beans that can be paused. */
    default void pause() throws Exception {
        throw AdapterFault.notImplemented("pause", Feature.PAUSE);
    }

    /** Starts the automatic lifecycle beans again. */
    default void restart() throws Exception {
        throw AdapterFault.notImplemented("restart", Feature.PAUSE);
    }

    /** Injects into an object that has no definition. */
    default void autowire(Object instance) throws Exception {
        throw AdapterFault.notImplemented("autowire", Feature.UNMANAGED_OBJECTS);
    }

    /** Initializes an object that has no definition, and returns what the processors made of it. */
    default @Nullable Object initialize(String name, Object instance) throws Exception {
        throw AdapterFault.notImplemented("initialize", Feature.UNMANAGED_OBJECTS);
    }

    /** Creates an object of a class that has no definition. */
    default @Nullable Object create(Class<?> type) throws Exception {
        throw AdapterFault.notImplemented("create", Feature.UNMANAGED_OBJECTS);
    }

    /** Destroys an object that has no definition. */
    default void destroyObject(Object instance) throws Exception {
        throw AdapterFault.notImplemented("destroyObject", Feature.UNMANAGED_OBJECTS);
    }

    /** Destroys an object as the named definition says. */
    default void destroy(String name, Object instance) throws Exception {
        throw AdapterFault.notImplemented("destroy", Feature.EXPLICIT_DESTRUCTION);
    }

    /** Destroys and forgets one singleton. */
    default void destroySingleton(String name) throws Exception {
        throw AdapterFault.notImplemented("destroySingleton", Feature.EXPLICIT_DESTRUCTION);
    }

    /** Takes a bean out of its custom scope and destroys it. */
    default void destroyScoped(String name) throws Exception {
        throw AdapterFault.notImplemented("destroyScoped", Feature.CUSTOM_SCOPES);
    }
}
