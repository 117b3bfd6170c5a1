package dev.beantck.adapters.spring.internal.fork;

import static java.util.Map.entry;

import dev.beantck.fixtures.Feature;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The classes and methods that the adapter calls and a fork does not have. */
final class Absences {
    /** What the adapter touches only for one feature. It cannot work without anything else that it calls. */
    private static final Map<Feature, List<String>> OPTIONAL = Map.ofEntries(
            entry(Feature.INNER_BEANS, List.of("BeanDefinitionHolder")),
            entry(Feature.CUSTOM_SCOPES, List.of("destroyScopedBean")),
            entry(Feature.LAZY_BEANS, List.of("setLazyInit")),
            entry(Feature.DEPENDS_ON, List.of("setDependsOn")),
            entry(Feature.PRIMARY, List.of("setPrimary")),
            entry(Feature.ALIASES, List.of("registerAlias")),
            entry(Feature.SUPPLIERS, List.of("setInstanceSupplier")),
            entry(Feature.PARENT_DEFINITIONS, List.of("setParentName", "setAbstract")),
            entry(Feature.SYNTHETIC_DEFINITIONS, List.of("setSynthetic")),
            entry(Feature.BACKGROUND_BEANS, List.of("setBackgroundInit")),
            entry(Feature.AUTOWIRE_MODES, List.of("setAutowireMode")),
            entry(Feature.DEPENDENCY_CHECK, List.of("setDependencyCheck")),
            entry(
                    Feature.METHOD_INJECTION,
                    List.of("LookupOverride", "ReplaceOverride", "MethodOverride", "MethodOverrides")),
            entry(Feature.REFRESHABLE, List.of("AbstractRefreshableApplicationContext", "loadBeanDefinitions")),
            entry(Feature.FORBID_CYCLES, List.of("setAllowCircularReferences")),
            entry(Feature.RAW_INJECTION, List.of("setAllowRawInjectionDespiteWrapping")),
            entry(Feature.DEFAULT_METHODS, List.of("BeanDefinitionDefaults", "applyDefaults")),
            entry(Feature.SHORT_STOP_TIMEOUT, List.of("DefaultLifecycleProcessor")),
            entry(Feature.LONG_STOP_TIMEOUT, List.of("DefaultLifecycleProcessor")),
            entry(Feature.THREAD_SCOPE, List.of("SimpleThreadScope")),
            entry(Feature.CONTEXT_HOOKS, List.of("postProcessBeanFactory", "onRefresh")),
            entry(Feature.HIERARCHIES, List.of("setParent", "setParentBeanFactory")),
            entry(Feature.TYPE_QUERIES, List.of("getType")),
            entry(Feature.LATE_DEFINITIONS, List.of("removeBeanDefinition")),
            entry(Feature.EDIT_PROPERTY_VALUES, List.of("removePropertyValue")),
            entry(Feature.REGISTER_DEPENDENTS, List.of("registerDependentBean")),
            entry(Feature.PAUSE, List.of("pause", "restart")),
            entry(Feature.UNMANAGED_OBJECTS, List.of("autowireBean", "initializeBean", "createBean", "destroyBean")),
            entry(Feature.EXPLICIT_DESTRUCTION, List.of("destroyBean", "destroySingleton")),
            entry(
                    Feature.FAILURE_KINDS,
                    List.of(
                            "ApplicationContextException",
                            "BeanCreationNotAllowedException",
                            "BeanCurrentlyInCreationException",
                            "BeanInstantiationException")));

    private final SortedMap<String, String> descriptions = new TreeMap<>();

    /** The name is Spring's, without package or class. */
    void add(String name, String description) {
        descriptions.putIfAbsent(name, description);
    }

    boolean ruleOut(Feature feature) {
        return !Collections.disjoint(OPTIONAL.getOrDefault(feature, List.of()), descriptions.keySet());
    }

    boolean includeAnException() {
        return descriptions.keySet().stream().anyMatch(name -> name.endsWith("Exception"));
    }

    List<String> problems() {
        return descriptions.entrySet().stream()
                .filter(absent -> OPTIONAL.values().stream().noneMatch(names -> names.contains(absent.getKey())))
                .map(absent -> "the adapter needs " + absent.getValue() + ". Say what the fork calls it")
                .toList();
    }
}
