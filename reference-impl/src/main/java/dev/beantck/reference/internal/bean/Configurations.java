package dev.beantck.reference.internal.bean;

import dev.beantck.reference.ContainerException.InstantiationFailed;
import dev.beantck.reference.Definition;
import dev.beantck.reference.annotation.Bean;
import dev.beantck.reference.callback.Aware;
import dev.beantck.reference.internal.state.Blueprint;
import dev.beantck.reference.processor.InstantiationProcessor;
import dev.beantck.reference.processor.SmartInstantiationProcessor;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The owners of bean methods. One that the container has constructed is handed the container ahead of its injection,
 * and its bean methods refuse to run before that. One that comes from anywhere else is an ordinary object.
 */
public final class Configurations {
    /** A processor whose nomination of a constructor leaves a configuration what it is. */
    public interface Nominator {}

    private final BeanContainer container;

    /** The constructed owners, with the working copy that each was built from. */
    private final Map<Object, Definition> owners = Collections.synchronizedMap(new IdentityHashMap<>());

    /** Those of them that have not been handed the container yet. */
    private final Set<Object> waiting = Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>()));

    Configurations(BeanContainer container) {
        this.container = container;
    }

    /** Returns the processor that hands the container over early, since injection may call a bean method. */
    public InstantiationProcessor earlyAwareness() {
        return new InstantiationProcessor() {
            @Override
            public Map<String, Object> properties(Map<String, Object> values, Object bean, String name) {
                makeReady(bean);
                if (contain(bean) && bean instanceof Aware.OfContainer aware) {
                    aware.setContainer(container);
                }
                return values;
            }
        };
    }

    public boolean contain(Object bean) {
        return owners.containsKey(bean);
    }

    public boolean haveOneBuiltFrom(Definition workingCopy) {
        return owners.containsValue(workingCopy);
    }

    /** What a constructor of an application's choosing builds is an ordinary object too. */
    void nominated(Blueprint blueprint, SmartInstantiationProcessor processor) {
        if (!(processor instanceof Nominator)) {
            blueprint.ceaseToBeConfiguration();
        }
    }

    void constructed(Blueprint blueprint, Object bean) {
        if (blueprint.isConfiguration()) {
            owners.put(bean, blueprint.definition());
            waiting.add(bean);
        }
    }

    /** Lets the object's bean methods run from now on. */
    void makeReady(Object bean) {
        waiting.remove(bean);
    }

    /** Returns the name of the bean that a bean method defines. */
    public static String nameOf(Executable method, Bean bean) {
        return bean.name().isEmpty() ? method.getName() : bean.name();
    }

    /** A bean method reads its own definition even when it runs for another bean, so later edits come too late. */
    void beforeCall(@Nullable Object owner, Executable method) {
        Bean bean = method.getAnnotation(Bean.class);
        if (bean == null || Modifier.isStatic(method.getModifiers()) || owner == null || !contain(owner)) {
            return;
        }
        if (waiting.contains(owner)) {
            throw new InstantiationFailed(
                    method + " was called too early", new IllegalStateException("Its owner has no container yet"));
        }
        String name = nameOf(method, bean);
        if (container.definitions.contains(name)) {
            container.definitions.blueprint(name);
        }
    }
}
