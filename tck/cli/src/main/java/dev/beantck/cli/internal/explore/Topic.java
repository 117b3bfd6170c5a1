package dev.beantck.cli.internal.explore;

import java.util.EnumSet;
import java.util.Set;

/** An area of the vocabulary. A class or a scenario is about a few of them, and leaves the others out. */
enum Topic {
    INITIALIZATION(55),
    DESTRUCTION(50),
    PROPERTIES(45),
    ANNOTATED_NEEDS(15),
    ARGUMENTS(12),
    AWARE(12),
    AFTER_SINGLETONS(10),
    LIFECYCLE(20),
    LISTENERS(20),
    /** Methods that several mechanisms lead to, hidden ones, and those of a superclass. */
    METHODS(22),
    STATIC_METHODS(12),
    /** Beans that also are processors, replace methods, or are marked for a service. */
    SIDE_JOBS(8),
    FACTORY_BEANS(20),
    OWNERS(10),
    PROCESSORS(30),
    FACTORY_PROCESSORS(15),
    SERVICES(18),
    /** Lazy beans that fail once, so that the container lives on and is asked again. */
    RETRIES(15);

    private final int percent;

    Topic(int percent) {
        this.percent = percent;
    }

    /** How often a scenario about it gets one of the topic's own actions. Factory processors are there to act. */
    int percentOfItsVerbs() {
        return this == FACTORY_PROCESSORS ? 70 : percent > 40 ? 5 : 25;
    }

    static Set<Topic> some(Dice dice) {
        Set<Topic> topics = EnumSet.noneOf(Topic.class);
        for (Topic topic : values()) {
            if (dice.percent(topic.percent)) {
                topics.add(topic);
            }
        }
        return topics;
    }
}
