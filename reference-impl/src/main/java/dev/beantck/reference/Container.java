package dev.beantck.reference;

import dev.beantck.reference.callback.SingletonsReady;
import dev.beantck.reference.internal.Assembly;
import dev.beantck.reference.processor.BeanProcessor;
import java.util.List;
import java.util.Optional;

/**
 * A bare container: it creates, wires and destroys beans, but calls only the processors that were added to it. A
 * {@link Context} adds the rest. Every method may be called from within any callback.
 */
public interface Container extends Beans {

    /** Creates an empty container. */
    static Container create(Settings settings) {
        return Assembly.container(settings, Optional.empty());
    }

    /** Creates an empty container that falls back on this one for beans it lacks. */
    Container createChild(Settings settings);

    /** Adds a definition. One that replaces another keeps its place, and the old singleton is destroyed. */
    void define(String name, Definition definition);

    /** Removes a definition and destroys its singleton. */
    void undefine(String name);

    /** Returns the definition as registered. Edits count for the instances that are created from then on. */
    Definition definition(String name);

    /** Returns the names of all definitions, oldest first. */
    List<String> definitionNames();

    /** Gives a bean a further name. */
    void alias(String name, String alias);

    /** Adds a ready-made singleton, which gets no creation or destruction callback. */
    void register(String name, Object singleton);

    /** Makes a scope available to definitions. */
    void addScope(String name, Scope scope);

    /** Puts a processor at the end of the chain, whatever order it declares, moving it if it is already there. */
    void addProcessor(BeanProcessor processor);

    /** Declares that one bean is to start after another, and to be stopped and destroyed before it. */
    void addDependency(String dependent, String dependency);

    /** Creates the singletons that are not lazy, then tells those that implement {@link SingletonsReady}. */
    void createSingletons();

    /** Creates a prototype of a class that has no definition, and returns what the processors made of it. */
    Object create(Class<?> type);

    /** Populates an object made elsewhere, without initializing it. */
    void autowire(Object bean);

    /** Initializes an object made elsewhere, and returns what the processors made of it. */
    Object initialize(Object bean, String name);

    /** Destroys an object that has no definition. */
    void destroy(Object bean);

    /** Destroys an instance, typically of a prototype, as the named definition prescribes. */
    void destroy(String name, Object bean);

    /** Takes a bean out of its custom scope and destroys it. */
    void destroyScoped(String name);

    /** Destroys one singleton, after those that depend on it. The next lookup creates it anew. */
    void destroySingleton(String name);

    /** Destroys all singletons, the newest first and each after those that depend on it. */
    void destroySingletons();
}
