package dev.beantck.core;

import dev.beantck.fixtures.Feature;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;

/** What an adapter gets for making one container. The kit implements this interface. */
public interface Setup {
    /** How long a phase waits under {@link Feature#SHORT_STOP_TIMEOUT}. */
    Duration SHORT_STOP_TIMEOUT = Duration.ofMillis(20);

    /** How long a phase waits under {@link Feature#LONG_STOP_TIMEOUT}. */
    Duration LONG_STOP_TIMEOUT = Duration.ofHours(1);

    /** The beans to define, in this order. */
    List<Definition> definitions();

    /** Whether the scenario asks for one of the features that are options, such as a bare factory. */
    boolean wants(Feature option);

    /** How long a phase is to wait for its stop callbacks, if the scenario says so. */
    default Optional<Duration> stopTimeout() {
        if (wants(Feature.SHORT_STOP_TIMEOUT)) {
            return Optional.of(SHORT_STOP_TIMEOUT);
        }
        return wants(Feature.LONG_STOP_TIMEOUT) ? Optional.of(LONG_STOP_TIMEOUT) : Optional.empty();
    }

    /** The loader of the probe classes. It is also the thread's context class loader. */
    ClassLoader classLoader();

    /** The package of the probe classes. With {@link Dialect#components} it holds only those of this scenario. */
    String probePackage();

    /**
     * With an {@link Isolation}: the folder from which {@link #classLoader} reads this scenario's classes and resources. A
     * build phase may add to it. It is deleted after the scenario.
     */
    Path classFolder();

    /** The container, made by the same adapter, that is to be this one's parent. */
    Optional<Container> parent();

    /** The scope to register under {@link CustomScope#NAME}. */
    CustomScope customScope();

    /** Passes on that the container logged a warning, and the simple name of its logger. */
    void warning(String logger);

    /** Passes on that the context called a template method: {@code postProcessBeanFactory} or {@code onRefresh}. */
    void contextHook(String name);

    /** Runs a build phase, during which probes give neutral answers and nothing is traced. */
    <T> T offRecord(Callable<T> buildPhase) throws Exception;
}
