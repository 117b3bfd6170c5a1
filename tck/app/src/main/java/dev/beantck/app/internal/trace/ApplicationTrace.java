package dev.beantck.app.internal.trace;

import dev.beantck.app.internal.recording.Event;
import dev.beantck.app.internal.recording.Life;
import dev.beantck.app.internal.recording.Recording;
import dev.beantck.app.internal.recording.StartupStage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The text of the approved file. Each line makes sense alone, since a diff shows little else. */
public final class ApplicationTrace {

    private final StringBuilder text = new StringBuilder();

    private ApplicationTrace() {}

    /**
     * Writes the trace of a context.
     *
     * @param contexts a context's ancestors, outermost first, then the context
     * @param packages the application's packages, or none to have them worked out
     * @param exact whether to keep orders that the file system or reflection decided
     * @throws IllegalArgumentException if the trace would guard nothing, or a package has no bean
     */
    public static String of(List<Recording> contexts, List<String> packages, boolean exact) {
        packages.forEach(name -> requireBeans(contexts, List.of(name), "in the package '" + name + "'"));
        requireBeans(contexts, packages, "of the application's own");
        ApplicationTrace trace = new ApplicationTrace();
        for (int level = 0; level < contexts.size(); level++) {
            if (contexts.size() > 1) {
                trace.section("A parent context comes before its child", Stream.of("context " + (level + 1)));
            }
            trace.write(contexts.get(level), packages, exact);
        }
        return trace.text.toString();
    }

    private static void requireBeans(List<Recording> contexts, List<String> packages, String which) {
        if (contexts.stream()
                .noneMatch(context ->
                        new OwnBeans(context, packages).lives().findAny().isPresent())) {
            throw new IllegalArgumentException("The context made no bean " + which + " while it started, so there is"
                    + " nothing to guard. Name the packages that hold your beans, and turn lazy initialization off.");
        }
    }

    private void write(Recording recording, List<String> packages, boolean exact) {
        OwnBeans own = new OwnBeans(recording, packages);
        DefinitionOrder definitions = new DefinitionOrder(recording, own);
        ProcessorOrder processors = new ProcessorOrder(recording, own, definitions, exact);
        StableOrder order = new StableOrder(recording, own, definitions, exact);
        BeanFacts facts = new BeanFacts(recording, own);
        List<String> destroyed = recording.shutdown().rehearse(order.registration());
        Map<String, Life> ownByName = new HashMap<>();
        own.lives().forEach(life -> ownByName.putIfAbsent(life.name(), life));

        section(
                "Factory processors, in the order they ran",
                Stream.concat(
                        processors.factoryProcessors(true).map(name -> "registry processor " + name),
                        processors.factoryProcessors(false).map(name -> "factory processor " + name)));
        section("The chain of bean processors", processors.beanProcessors().map(name -> "bean processor " + name));
        section(
                "Start-up",
                order.events().stream()
                        .filter(event -> own.contains(event.life()))
                        .flatMap(ApplicationTrace::line));
        section(
                "Shutdown",
                destroyed.stream()
                        .flatMap(name -> Stream.ofNullable(ownByName.get(name)))
                        .map(life -> "destroy " + StableNames.of(life) + LifecycleAnnotation.PRE_DESTROY.suffix(life)));
        section("Beans that others reach through another object", facts.wrapped());
        section("Beans made before the chain was complete", facts.early(processors));
        section("Annotated methods that Spring does not call", facts.ignored());
        section("Beans initialized more than once", facts.initializedTwice());
        section("Beans initialized and never destroyed", facts.neverDestroyed(Set.copyOf(destroyed)));
    }

    private static Stream<String> line(Event event) {
        Life life = event.life();
        String bean = StableNames.of(life) + (life.stage().equals(StartupStage.BACKGROUND) ? " in the background" : "");
        return switch (event.kind()) {
            case CREATE -> Stream.of("create " + bean);
            case INITIALIZE -> Stream.of("initialize " + bean + LifecycleAnnotation.POST_CONSTRUCT.suffix(life));
            case FINISH -> life.failed() ? Stream.of("fail " + bean) : Stream.empty();
        };
    }

    private void section(String heading, Stream<String> content) {
        List<String> lines = content.toList();
        if (!lines.isEmpty()) {
            text.append(text.isEmpty() ? "# " : "\n# ").append(heading).append('\n');
            lines.forEach(line -> text.append(line).append('\n'));
        }
    }
}
