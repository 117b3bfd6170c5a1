package dev.beantck.core;

import dev.beantck.fixtures.Feature;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Plugs a container into the kit. An adapter says which types stand for which hooks, and hands definitions to the
 * container. It never sorts, emulates or records: what the container does not do by itself, it does not do.
 *
 * <pre>{@code
 * public class MiniAdapter implements ContainerAdapter {
 *     public Dialect dialect() {
 *         return Dialect.empty()
 *                 .method(Hook.BEFORE_INIT, Processor.class, "before")
 *                 .annotation(Hook.POST_CONSTRUCT, OnStart.class);
 *     }
 *
 *     public Set<Feature> features() {
 *         return Set.of(Feature.PROPERTIES, Feature.CLOSE);
 *     }
 *
 *     public Container create(Setup setup) {
 *         Mini mini = new Mini();
 *         setup.definitions().forEach(bean -> mini.define(bean.name(), bean.type(), bean.properties()));
 *         return Container.of(mini::start, mini::get, mini::close);
 *     }
 * }
 * }</pre>
 *
 * <p>The command line needs a public constructor without parameters.
 */
public interface ContainerAdapter {

    /** The container's types for the hooks it has. A rule that needs another hook is unsupported. */
    Dialect dialect();

    /** What the container offers beyond hooks. A rule that needs another feature is unsupported. */
    Set<Feature> features();

    /**
     * Makes a new container that knows the setup's definitions and has created no bean yet. An exception from here is
     * the adapter's fault, so whatever the container itself may refuse belongs in {@link Container#start}.
     */
    Container create(Setup setup) throws Exception;

    /**
     * Whether the container finds bean post-processors among its definitions. If it takes them only through
     * {@link Container#addProcessor}, say false: rules then hand them over where they can, and are unsupported otherwise.
     */
    default boolean detectsProcessors() {
        return true;
    }

    /** What must be loaded anew for each scenario. */
    default Isolation isolation() {
        return Isolation.NONE;
    }

    /** With {@link Feature#FAILURE_KINDS}: what one exception means, whatever its cause. */
    default FailureKind kindOf(Throwable failure) {
        return FailureKind.OTHER;
    }

    /** The exception inside another. Override it if the container's exceptions do not use {@code getCause}. */
    default @Nullable Throwable causeOf(Throwable failure) {
        return failure.getCause();
    }
}
