package dev.beantck.cli.internal;

import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.text.TextFiles;
import dev.beantck.fixtures.internal.yaml.RuleReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Writes small rules for tests. */
public final class OwnRules {
    private OwnRules() {}

    static String looksUp(String bean) {
        return """
                statement: A bean can be had by its name.
                basis: observed
                source: BeanFactory#getBean
                beans:
                  %s: {}
                steps: [ start, get %s ]
                """.formatted(bean, bean);
    }

    /** A rule that looks the bean up, with the trace of a container that gives it. */
    static void approved(Path folder, String id, String bean) {
        TextFiles.write(folder.resolve(id + ".yaml"), looksUp(bean));
        TextFiles.write(folder.resolve(id + ".7.1.approved.txt"), "start\nget " + bean + "\n  gives " + bean + "\n");
    }

    public static Rule rule(String id) {
        return RuleReader.read(id, id, looksUp("bean"));
    }

    public static Outcome traced(String... lines) {
        return new Outcome.Traced(new Trace(List.of(lines)), Set.of(Trace.Detail.values()));
    }
}
