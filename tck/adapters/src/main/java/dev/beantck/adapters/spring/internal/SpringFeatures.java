package dev.beantck.adapters.spring.internal;

import dev.beantck.fixtures.Feature;
import java.util.EnumSet;
import java.util.Set;

/** Finds the features of the Spring on the class path by its API, never by its version number. */
public final class SpringFeatures {
    private static final String DEFINITION = ".beans.factory.support.AbstractBeanDefinition";

    private SpringFeatures() {}

    public static Set<Feature> ofStockSpring() {
        return of(AvailableTypes.onClassPath());
    }

    /** For Spring's own contexts, or a fork's. */
    public static Set<Feature> of(AvailableTypes types) {
        Set<Feature> features = ofTheApi(types);
        boolean hasWeb = types.has(".web.context.support.GenericWebApplicationContext")
                && types.has(".web.context.ServletContextAware", "setServletContext");
        keepIf(features, Feature.WEB, hasWeb);
        keepIf(features, Feature.WARNINGS, WarningHandler.hearsSpring(types));
        return features;
    }

    /** Leaves out what only Spring's own context classes offer. */
    public static Set<Feature> ofAnyContext() {
        Set<Feature> features = ofTheApi(AvailableTypes.onClassPath());
        features.removeAll(Set.of(
                Feature.BARE_FACTORY,
                Feature.REFRESHABLE,
                Feature.WEB,
                Feature.CONTEXT_HOOKS,
                Feature.WARNINGS,
                Feature.SPRING_DETAILS));
        return features;
    }

    /** For a context of Spring's that something else has set up. */
    public static Set<Feature> ofPreparedContext() {
        Set<Feature> features = ofAnyContext();
        if (WarningHandler.hearsSpring(AvailableTypes.onClassPath())) {
            features.add(Feature.WARNINGS);
        }
        return features;
    }

    private static Set<Feature> ofTheApi(AvailableTypes types) {
        Set<Feature> features = EnumSet.allOf(Feature.class);
        keepIf(features, Feature.SUPPLIERS, types.has(DEFINITION, "setInstanceSupplier"));
        keepIf(features, Feature.BACKGROUND_BEANS, types.has(DEFINITION, "setBackgroundInit"));
        keepIf(features, Feature.PRIMARY, types.has(DEFINITION, "setPrimary"));
        keepIf(features, Feature.PAUSE, types.has(".context.ConfigurableApplicationContext", "pause"));
        return features;
    }

    private static void keepIf(Set<Feature> features, Feature feature, boolean present) {
        if (!present) {
            features.remove(feature);
        }
    }
}
