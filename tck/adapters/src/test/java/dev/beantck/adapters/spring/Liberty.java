package dev.beantck.adapters.spring;

/** Something that Spring's documentation leaves open, with a scenario in which taking it shows. */
enum Liberty {
    HIDDEN_PROCESSOR_DETECTED_ONCE_CREATED("""
            beans: {config: {}, p: {madeBy: staticBeanMethod, owner: config, declaredAs: object, hooks: beforeInit},
              a: {lazy: true}},
            steps: [start, get a]"""),
    LATE_PROCESSOR_IGNORED(Liberty.LATE_PROCESSOR),
    LATE_PROCESSOR_REFUSED(Liberty.LATE_PROCESSOR),
    SCOPE_CALLBACK_REGISTERED_AFTER_GET("beans: {a: {scope: custom, hooks: destroy}}, steps: [start, get a]"),
    EVENTS_BEFORE_SIGNALS(
            "beans: {a: {watches: started, hooks: [onEvent, start, stop]}}, steps: [start, start-lifecycle]"),
    LOWEST_PRIORITY_TIES_WITH_UNORDERED(
            "beans: {p: {priorityOrder: 2147483647, hooks: beforeInit}, q: {hooks: beforeInit}, a: {}}, steps: start"),
    AUTOWIRED_PROCESSOR_REFUSED("beans: {a: {}, p: {needs: field a, hooks: processFactory}}, steps: start"),
    ERROR_IN_DESTRUCTION_ESCAPES("beans: {a: {hooks: {destroyMethod: throw error}}}, steps: [start, close]");

    private static final String LATE_PROCESSOR =
            "beans: {p: {defined: false, hooks: beforeInit}, a: {lazy: true}}, steps: [start, add-processor p, get a]";

    final String scenario;

    Liberty(String scenario) {
        this.scenario = scenario;
    }
}
