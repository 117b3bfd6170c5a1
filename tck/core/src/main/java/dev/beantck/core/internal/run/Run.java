package dev.beantck.core.internal.run;

import dev.beantck.core.Container;
import dev.beantck.core.Setup;
import dev.beantck.core.internal.dialect.AdapterFault;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.core.internal.probe.Callbacks;
import dev.beantck.core.internal.probe.CurrentRun;
import dev.beantck.core.internal.probe.Instances;
import dev.beantck.core.internal.probe.Labels;
import dev.beantck.core.internal.probe.Peers;
import dev.beantck.core.internal.probe.ProbeClasses;
import dev.beantck.core.internal.recording.Failures;
import dev.beantck.core.internal.recording.OpenOrder;
import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.core.internal.recording.Recorder;
import dev.beantck.core.internal.recording.TracedScope;
import dev.beantck.core.internal.source.ProbeSources;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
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
import org.jspecify.annotations.Nullable;

/** One scenario on one container, from its creation to its removal. */
public final class Run implements CurrentRun {
    private final Capabilities capabilities;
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

    public Run(LoadedProbes loaded, ProbeSources sources, AtomicInteger starts, Consumer<String> listener) {
        Scenario scenario = sources.scenario();
        this.capabilities = loaded.capabilities();
        this.ownFolder = loaded.ownFolder();
        this.classes = new ProbeClasses(sources, loaded.loader());
        this.starts = starts;
        this.hasParent = scenario.hasParentContainer();
        this.recorder = new Recorder(listener, scenario.tracing().contains(Scenario.Tracing.THREADS));
        this.instances = new Instances(classes, recorder);
        this.labels = new Labels(instances, classes);
        this.failures = new Failures(capabilities.adapter(), capabilities.features(), scenario, recorder);
        this.scope = new TracedScope(recorder, scenario.tracing().contains(Scenario.Tracing.FLAT_SCOPE));
        this.peers = new Peers(scenario);
    }

    public Outcome execute() throws Exception {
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
        Setup setup = new ContainerSetup(this, isParent, Optional.ofNullable(childFirst.peek()));
        childFirst.push(Optional.ofNullable(capabilities.adapter().create(setup))
                .orElseThrow(() -> new AdapterFault("the adapter's create returned null")));
    }

    private void cleanUp() throws InterruptedException {
        for (Container container : childFirst) {
            try {
                if (capabilities.features().contains(Feature.CLOSE)) {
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

    @Override
    public Container container(boolean parent) {
        if (childFirst.size() < (hasParent ? 2 : 1)) {
            throw new AdapterFault("the adapter's create made a bean; leave that to Container.start");
        }
        return parent ? childFirst.getLast() : childFirst.getFirst();
    }

    @Override
    public boolean isFirstTime(String action) {
        return spentActions.add(action);
    }

    @Override
    public Thread inBackground(Runnable task) {
        // Spring takes threads whose names start alike for one pool, and locks more strictly among them.
        Thread helper = new Thread(task, "probe-of-beantck");
        helpers.add(helper);
        helper.start();
        return helper;
    }

    void countStart() {
        starts.incrementAndGet();
    }

    @Override
    public Scenario scenario() {
        return classes.sources().scenario();
    }

    @Override
    public Bindings bindings() {
        return capabilities.bindings();
    }

    Set<Trace.Detail> details() {
        return capabilities.details();
    }

    Optional<Path> ownFolder() {
        return ownFolder;
    }

    @Override
    public ProbeClasses classes() {
        return classes;
    }

    @Override
    public Recorder recorder() {
        return recorder;
    }

    @Override
    public Instances instances() {
        return instances;
    }

    @Override
    public Labels labels() {
        return labels;
    }

    public Failures failures() {
        return failures;
    }

    @Override
    public Peers peers() {
        return peers;
    }

    TracedScope scope() {
        return scope;
    }

    OtherThreads otherThreads() {
        return otherThreads;
    }

    @Override
    public @Nullable Object fromHook(Action action, Bean bean) {
        return commands.fromHook(action, bean);
    }

    @Override
    public void registerSelf(Bean bean, @Nullable Object instance) {
        commands.registerSelf(bean, instance);
    }

    @Override
    public Callbacks callbacks() {
        return callbacks;
    }
}
