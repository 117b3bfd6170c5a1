package dev.beantck.cli.internal.explore.generate;

import dev.beantck.fixtures.Service;
import dev.beantck.fixtures.internal.model.Words;
import java.util.List;

/** The names of generated beans. They are few, and each has one role, because a name is part of a probe's class. */
final class GeneratedNames {
    static final List<String> ORDINARY = List.of("a", "b", "c");
    static final List<String> PROCESSORS = List.of("p", "q", "r");
    static final List<String> FACTORY_PROCESSORS = List.of("f", "g", "h");
    static final String FACTORY = "factory";
    /** A second FactoryBean with the same product, so that two beans have one type. */
    static final String RIVAL = "rival";

    static final String PRODUCT = "product";
    static final String OWNER = "owner";
    static final String OWNED = "owned";

    /** Plain methods that most classes have, so that a definition or an edit can name them. */
    static final String SET_UP = "setUp";

    static final String TEAR_DOWN = "tearDown";

    /** The one event that scenarios publish. */
    static final String EVENT = "ping";

    private GeneratedNames() {}

    static String nameOf(Service service) {
        return switch (service) {
            case MULTICASTER -> "applicationEventMulticaster";
            case WEAVER -> "loadTimeWeaver";
            case EXECUTOR -> "bootstrapExecutor";
            default -> Words.of(service);
        };
    }
}
