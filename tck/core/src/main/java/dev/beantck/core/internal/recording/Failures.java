package dev.beantck.core.internal.recording;

import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.internal.dialect.AdapterFault;
import dev.beantck.core.internal.source.ProbeSources;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.model.Words;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Records what a container throws, and tells outcomes that belong in a trace from those that end the run. */
public final class Failures {
    static final String FAILS = "fails: ";
    /** Longer than a container can make it by wrapping a stack overflow at each level, and an end to circular causes. */
    private static final int LONGEST_CHAIN = 100_000;

    private static final int REFUSALS_KEPT = 3;
    private static final int LONGEST_MESSAGE = 400;

    private final ContainerAdapter adapter;
    private final Recorder recorder;
    private final boolean showsCauses;
    private final boolean showsTypes;
    private volatile @Nullable Outcome fatal;
    private final List<Throwable> refusals = new CopyOnWriteArrayList<>();

    public Failures(ContainerAdapter adapter, Set<Feature> features, Scenario scenario, Recorder recorder) {
        this.adapter = adapter;
        this.recorder = recorder;
        this.showsCauses = scenario.tracing().contains(Scenario.Tracing.CAUSES);
        this.showsTypes = features.contains(Feature.SPRING_DETAILS);
    }

    public void record(Throwable failure) {
        List<Throwable> chain = chainOf(failure);
        if (refusals.size() < REFUSALS_KEPT
                && chain.stream().noneMatch(link -> link instanceof ProbeFailure || refusals.contains(link))) {
            refusals.add(failure);
        }
        if (fatal == null) {
            fatal = chain.stream()
                    .flatMap(link -> fatalOutcome(link).stream())
                    .findFirst()
                    .orElse(null);
        }
        recorder.line(FAILS + (showsCauses ? String.join(" < ", kinds(chain)) : origin(chain)));
        if (showsTypes) {
            String root = chain.size() > 1 ? ", root " + typeOf(chain.get(chain.size() - 1)) : "";
            recorder.line(Trace.Detail.EXCEPTION.line(typeOf(failure) + root));
        }
    }

    public Optional<Throwable> firstRefusal() {
        return refusals.stream().findFirst();
    }

    /** What the container threw of its own accord: each exception, its root cause, and where that arose. */
    public List<String> refusals() {
        return refusals.stream().map(this::describe).distinct().toList();
    }

    private String describe(Throwable failure) {
        List<Throwable> chain = chainOf(failure);
        Throwable root = chain.get(chain.size() - 1);
        return shortened(failure)
                + (chain.size() > 1 ? "\nCaused by: " + shortened(root) : "")
                + Arrays.stream(root.getStackTrace())
                        .filter(frame -> frame.getModuleName() == null)
                        .limit(1)
                        .map(frame -> "\n  at " + frame)
                        .collect(Collectors.joining());
    }

    private static String shortened(Throwable link) {
        String text = link.toString().replaceAll("\\s+", " ");
        return text.length() > LONGEST_MESSAGE ? text.substring(0, LONGEST_MESSAGE) + "..." : text;
    }

    /** Set once a failure has shown that the run's trace means nothing. */
    public Optional<Outcome> fatal() {
        return Optional.ofNullable(fatal);
    }

    /** Throws any exception unchanged, as a bean's own code could. */
    @SuppressWarnings("unchecked")
    public static <T extends Throwable> RuntimeException rethrow(Throwable failure) throws T {
        throw (T) failure;
    }

    private List<Throwable> chainOf(Throwable failure) {
        List<Throwable> chain = new ArrayList<>();
        for (Throwable link = failure; link != null && chain.size() < LONGEST_CHAIN; link = adapter.causeOf(link)) {
            chain.add(link);
            if (isRefusalOfReflection(link)) {
                break;
            }
        }
        return chain;
    }

    /** Newer JDKs give this exception a cause, and a trace must not depend on the JDK. */
    private static boolean isRefusalOfReflection(Throwable link) {
        return link instanceof IllegalArgumentException
                && Arrays.stream(link.getStackTrace())
                        .limit(1)
                        .anyMatch(frame -> frame.getClassName().startsWith("jdk.internal.reflect."));
    }

    private Optional<Outcome> fatalOutcome(Throwable link) {
        if (link instanceof VirtualMachineError) {
            String cause = link instanceof StackOverflowError
                    ? Outcome.Died.OVERFLOWED
                    : link instanceof OutOfMemoryError ? "ran out of memory" : "threw " + link;
            return Optional.of(new Outcome.Died(cause, recorder.trace()));
        }
        if (link instanceof UnsupportedClassVersionError tooNew) {
            return fatalOutcome(AdapterFault.tooNew(tooNew));
        }
        if (link instanceof AdapterFault) {
            return Optional.of(new Outcome.Broken(String.valueOf(link.getMessage())));
        }
        if (link instanceof ClassNotFoundException
                && String.valueOf(link.getMessage()).contains(ProbeSources.ROOT_PACKAGE)) {
            return Optional.of(
                    new Outcome.Broken(
                            "the container cannot load the probes. Give it Setup.classLoader(), or if it takes none, make the adapter's isolation() give Isolation.CONTAINER"));
        }
        return link instanceof LinkageError
                ? Optional.of(new Outcome.Broken("the class path does not fit the adapter or the container: " + link))
                : Optional.empty();
    }

    private static String origin(List<Throwable> chain) {
        return chain.stream().anyMatch(ProbeFailure.class::isInstance)
                ? "thrown by a bean"
                : "refused by the container";
    }

    /** Repeats of one kind, and reflection's wrapper, are a container's own business. */
    private List<String> kinds(List<Throwable> chain) {
        List<String> kinds = new ArrayList<>();
        for (Throwable link : chain) {
            String kind = link instanceof ProbeFailure ? "thrown by a bean" : Words.of(adapter.kindOf(link));
            boolean repeats = !kinds.isEmpty() && kinds.get(kinds.size() - 1).equals(kind);
            if (!repeats && !(link instanceof InvocationTargetException)) {
                kinds.add(kind);
            }
        }
        return kinds;
    }

    private static String typeOf(Throwable failure) {
        String name = failure.getClass().getName();
        return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
    }
}
