package dev.beantck.cli.internal.protocol;

import dev.beantck.fixtures.internal.model.Scenario;
import java.util.List;
import java.util.Optional;

/** What a command asks of a worker. Each request is answered before the next is sent. */
public sealed interface Request {
    /** Gets {@link Answer.Missing}. */
    record FindMissing(List<Scenario> scenarios) implements Request {}

    /**
     * Makes these the current batch, and gets {@link Answer.Prepared}.
     *
     * @param stamp tells this worker from any that would plan differently, if the plan may be stored
     */
    record Prepare(List<Scenario> scenarios, Optional<String> stamp) implements Request {}

    /** Gets {@link Answer.Ran} for each scenario in this range of the batch, until a container has died. */
    record RunRange(int from, int to) implements Request {}
}
