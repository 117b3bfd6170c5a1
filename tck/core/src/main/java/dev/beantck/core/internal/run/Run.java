package dev.beantck.core.internal.run;

import dev.beantck.core.Container;
import dev.beantck.core.internal.dialect.AdapterFault;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.core.internal.source.ProbeSources;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trace;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** One scenario on one container, from its creation to its removal. */
final class Run {
    private final Subject subject;
    private final Optional<Path> ownFolder;
    private final ProbeClasses classes;
    private final AtomicInteger starts;
    private final boolean hasParent;
    private final Recorder recorder;
    private final Instances instances;
    private final Labels labels;
    private final Failures failures;
    private final TracedScope scope;
    private final Peers peers;
    private final Deque<Container> childFirst = new ArrayDeque<>();
    private final Set<String> spentActions = ConcurrentHashMap.newKeySet();
    private final List<Thread> helpers = new CopyOnWriteArrayList<>();
    private final OtherThreads otherThreads = new OtherThreads(this);
    private final Commands commands = new Commands(this);
    private final Callbacks callbacks = new Callbacks(this);

    Run(Stage stage, ProbeSources sources, AtomicInteger starts, Consumer<String> listener) {
        Scenario scenario = sources.scenario();
        this.subject = stage.subject();
        this.ownFolder = stage.ownFolder();
        this.classes = new ProbeClasses(sources, stage.loader());
        this.starts = starts;
        this.hasParent = scenario.hasParentContainer();
        this.recorder = new Recorder(listener, scenario.tracing().contains(Scenario.Tracing.THREADS));
        this.instances = new Instances(classes, recorder);
        this.labels = new Labels(instances, classes);
        this.failures = new Failures(subject.adapter(), subject.features(), scenario, recorder);
        this.scope = new TracedScope(recorder, scenario.tracing().contains(Scenario.Tracing.FLAT_SCOPE));
        this.peers = new Peers(scenario);
    }

    Outcome execute() throws Exception {
        recorder.begin();
        try {
            if (hasParent) {
                createContainer(true);
            }
            createContainer(false);
            commands.addProcessors(scenario().leeway().added());
            for (Action step : scenario().steps()) {
                if (failures.fatal().isEmpty() && recorder.isRecording()) {
                    commands.step(step);
                    otherThreads.finish();
                }
            }
        } finally {
            recorder.setRecording(false);
            cleanUp();
        }
        Trace trace = recorder.trace();
        Outcome.Remarks remarks = new Outcome.Remarks(scenario().leeway().witnesses(), failures.refusals());
        return failures.fatal()
                .or(() -> recorder.exceededLimit().map(limit -> new Outcome.Died(Outcome.Died.STOPPED + limit, trace)))
                .orElseGet(() -> new Outcome.Traced(OpenOrder.settled(trace, scenario()), details(), remarks));
    }

    private void createContainer(boolean isParent) throws Exception {
        Container container =
                subject.adapter().create(new ContainerSetup(this, isParent, Optional.ofNullable(childFirst.peek())));
        childFirst.push(Optional.ofNullable(container)
                .orElseThrow(() -> new AdapterFault("the adapter's create returned null")));
    }

    private void cleanUp() throws InterruptedException {
        for (Container container : childFirst) {
            try {
                if (subject.features().contains(Feature.CLOSE)) {
                    container.close();
                }
            } catch (Exception e) {
                // The scenario is over, and may have closed the container itself.
            }
        }
        for (Thread helper : helpers) {
            helper.join();
        }
    }

    Container container(boolean parent) {
        if (childFirst.size() < (hasParent ? 2 : 1)) {
            throw new AdapterFault("the adapter's create made a bean; leave that to Container.start");
        }
        return parent ? childFirst.getLast() : childFirst.getFirst();
    }

    boolean isFirstTime(String action) {
        return spentActions.add(action);
    }

    Thread inBackground(Runnable task) {
        // Spring takes threads whose names start alike for one pool, and locks more strictly among them.
        Thread helper = new Thread(task, "probe-of-beantck");
        helpers.add(helper);
        helper.start();
        return helper;
    }

    void countStart() {
        starts.incrementAndGet();
    }

    Scenario scenario() {
        return classes.sources().scenario();
    }

    Bindings bindings() {
        return subject.bindings();
    }

    Set<Trace.Detail> details() {
        return subject.details();
    }

    Optional<Path> ownFolder() {
        return ownFolder;
    }

    ProbeClasses classes() {
        return classes;
    }

    Recorder recorder() {
        return recorder;
    }

    Instances instances() {
        return instances;
    }

    Labels labels() {
        return labels;
    }

    Failures failures() {
        return failures;
    }

    Peers peers() {
        return peers;
    }

    TracedScope scope() {
        return scope;
    }

    OtherThreads otherThreads() {
        return otherThreads;
    }

    Commands commands() {
        return commands;
    }

    Callbacks callbacks() {
        return callbacks;
    }
}
