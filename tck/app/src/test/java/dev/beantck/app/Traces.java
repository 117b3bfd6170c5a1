package dev.beantck.app;

import dev.beantck.app.internal.recording.StartupRecorder;
import dev.beantck.app.internal.trace.ApplicationTrace;
import java.util.List;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.core.SpringVersion;

/** Starts contexts and gives their traces as lines. */
final class Traces {

    private Traces() {}

    static boolean onSpring6() {
        return SpringVersion.getVersion().startsWith("6.");
    }

    static AnnotationConfigApplicationContext contextOf(Class<?>... classes) {
        var context = new AnnotationConfigApplicationContext();
        for (Class<?> type : classes) {
            String name = type.getSimpleName();
            context.registerBean(Character.toLowerCase(name.charAt(0)) + name.substring(1), type);
        }
        return context;
    }

    static <C extends ConfigurableApplicationContext> C started(C context) {
        LifecycleGuard.record(context);
        context.refresh();
        return context;
    }

    static List<String> of(Class<?>... classes) {
        try (var context = started(contextOf(classes))) {
            return read(context, false);
        }
    }

    static List<String> read(ConfigurableApplicationContext context, boolean exact, String... packages) {
        return ApplicationTrace.of(
                        List.of(StartupRecorder.recordingOf(context).orElseThrow()), List.of(packages), exact)
                .lines()
                .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                .toList();
    }

    static List<String> starting(List<String> trace, String... words) {
        return trace.stream()
                .filter(line -> List.of(words).stream().anyMatch(line::startsWith))
                .toList();
    }
}
