package dev.beantck.cli.internal.runs;

import dev.beantck.cli.internal.worker.Session;
import dev.beantck.cli.internal.worker.Tasks;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * The outcomes of some scenarios, in their order.
 *
 * @param starts how many times they started a container
 */
record Batch(List<Outcome> outcomes, int starts) {
    private static final Set<Verb> WAITING =
            Set.of(Verb.SLEEP, Verb.FINISH_LATER, Verb.NEVER_FINISH, Verb.GET_ELSEWHERE, Verb.CLOSE_ELSEWHERE);

    /** With fewer, a second JVM costs more than it saves. */
    private static final int WORTH_A_SECOND_WORKER = 200;

    static Batch run(Session session, List<Scenario> scenarios, Consumer<Outcome> listener) {
        int before = session.starts();
        List<Outcome> outcomes = session.run(scenarios, listener);
        return new Batch(outcomes, session.starts() - before);
    }

    /** Gives the few scenarios that wait for a clock to a second worker, where their waiting holds nothing up. */
    static Batch runWithWaitsAside(Session session, List<Scenario> scenarios, Consumer<Outcome> listener) {
        Map<Boolean, List<Scenario>> byWaiting = scenarios.stream().collect(Collectors.partitioningBy(Batch::waits));
        List<Scenario> waiting = byWaiting.getOrDefault(true, List.of());
        if (waiting.isEmpty() || scenarios.size() < WORTH_A_SECOND_WORKER) {
            return run(session, scenarios, listener);
        }
        Future<Batch> aside = Tasks.start("beantck-waits", () -> {
            try (Session second = session.another()) {
                return run(second, waiting, listener);
            }
        });
        try {
            Batch quick = run(session, byWaiting.getOrDefault(false, List.of()), listener);
            return merged(scenarios, quick, Tasks.await(aside));
        } finally {
            aside.cancel(true);
        }
    }

    private static Batch merged(List<Scenario> scenarios, Batch quick, Batch waiting) {
        Iterator<Outcome> ofQuick = quick.outcomes.iterator();
        Iterator<Outcome> ofWaiting = waiting.outcomes.iterator();
        List<Outcome> outcomes = new ArrayList<>();
        scenarios.forEach(scenario -> outcomes.add(waits(scenario) ? ofWaiting.next() : ofQuick.next()));
        return new Batch(outcomes, quick.starts + waiting.starts);
    }

    private static boolean waits(Scenario scenario) {
        return scenario.actions().stream().map(Action::verb).anyMatch(WAITING::contains);
    }
}
