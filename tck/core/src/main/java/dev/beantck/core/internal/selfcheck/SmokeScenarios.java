package dev.beantck.core.internal.selfcheck;

import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Words;
import dev.beantck.fixtures.internal.yaml.RuleReader;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The smallest scenarios that use each thing which an adapter can declare. They have no approved trace. */
final class SmokeScenarios {

    /** The bean that has the hook. */
    static final String BEAN = "it";

    static final String WIRED = "{other=other}";

    /** Hooks with nothing to map, and those that a conforming container need not call. */
    private static final Set<Hook> UNCHECKED =
            Set.of(Hook.CONSTRUCTOR, Hook.CREATE, Hook.WORK, Hook.JAVAX_POST_CONSTRUCT, Hook.JAVAX_PRE_DESTROY);

    /** One for each method of a {@code Container} that comes with a feature. */
    private static final List<String> COMMANDS = List.of(
            "close",
            "get-by-type it",
            "get-all it",
            "get-with it spare",
            "type-of it",
            "define spare",
            "remove it",
            "edit it scope singleton",
            "register-singleton spare",
            "register-dependent it spare",
            "publish news",
            "start-lifecycle",
            "stop-lifecycle",
            "pause",
            "restart",
            "autowire spare",
            "initialize spare",
            "create spare",
            "destroy-object spare",
            "destroy it",
            "destroy-singleton it",
            "destroy-scoped it");

    private SmokeScenarios() {}

    static Scenario plainBean() {
        return scenario("beans: { it: {} }\nsteps: [ start, get it ]");
    }

    /** Ends with {@link #WIRED} if the container can wire in that way. */
    static Scenario forWiring(Need.Via via) {
        return scenario("beans: { other: {}, it: { needs: " + Words.of(via) + " other } }\nsteps: [ start, get it ]");
    }

    static Map<Hook, Scenario> forHooks() {
        Map<Hook, Scenario> scenarios = new EnumMap<>(Hook.class);
        for (Hook hook : Hook.values()) {
            if (!Hooks.QUERIES.contains(hook) && !UNCHECKED.contains(hook)) {
                scenarios.put(hook, scenario(textFor(hook)));
            }
        }
        return scenarios;
    }

    static List<Scenario> forFeatures() {
        Stream<String> plain = COMMANDS.stream()
                .map(command -> "beans: { it: {}, spare: { defined: false } }\nsteps: [ start, " + command + " ]");
        Stream<String> withHooks = Stream.of(
                "beans: { it: { defined: false, hooks: afterInit } }\nsteps: [ add-processor it ]",
                "beans: { it: { defined: false, hooks: processFactory } }\nsteps: [ add-factory-processor it ]",
                "beans: { it: { defined: false, hooks: onEvent } }\nsteps: [ add-listener it ]",
                "beans: { it: { hooks: { properties: drop-property x } }, other: {} }\nsteps: [ start, get other ]");
        return Stream.concat(plain, withHooks).map(SmokeScenarios::scenario).toList();
    }

    private static String textFor(Hook hook) {
        String defined = Hooks.OF_PROCESSORS.contains(hook) ? "defined: any, " : "";
        String it = "beans:\n  it: { " + defined + "hooks: " + Words.of(hook);
        String other = " }\n  other: {}\nsteps: [ start, get it, get other";
        return switch (hook) {
            case EARLY_REFERENCE ->
                it + " }\n  a: { needs: property b }\n  b: { needs: property a }\nsteps: [ start, get a ]";
            case DEFINITION_RESET -> it + other + ", remove other ]";
            case BEFORE_DESTRUCTION, PRE_DESTROY, DESTROY, AUTO_CLOSE, EXECUTOR_SHUTDOWN, DESTROY_METHOD ->
                it + other + ", close ]";
            case SETTER -> it + ", needs: property other" + other + " ]";
            case REIMPLEMENT -> it + " }\n  other: { replacedBy: it }\nsteps: [ start, call other ]";
            case SET_SERVLET_CONTEXT -> "container: web\n" + it + other + " ]";
            case SET_WEAVER -> it + " }\n  loadTimeWeaver: { is: weaver }\nsteps: [ start, get it ]";
            case SET_PARENT_MESSAGES ->
                it + ", is: messageSource, aliases: messageSource }\n"
                        + "  other: { inParent: true }\nsteps: [ parent start, start ]";
            case GET_OBJECT -> it + ", product: other }\n  other: {}\nsteps: [ start, get it ]";
            case START, STOP, STOP_WITH_CALLBACK -> it + other + ", start-lifecycle, stop-lifecycle ]";
            case PAUSE_WITH_CALLBACK, RESTART -> it + other + ", pause, restart ]";
            default -> it + other + " ]";
        };
    }

    private static Scenario scenario(String text) {
        return RuleReader.read(
                        "self-check",
                        "self-check",
                        "statement: A smoke scenario.\nbasis: observed\nsource: none\n" + text)
                .scenario();
    }
}
