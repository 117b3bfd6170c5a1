package dev.beantck.adapters.reference;

import dev.beantck.core.Container;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.Dialect;
import dev.beantck.core.FailureKind;
import dev.beantck.core.Setup;
import dev.beantck.fixtures.Feature;
import dev.beantck.reference.ContainerException;
import dev.beantck.reference.Settings;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Runs rules on the reference container. */
public final class ReferenceAdapter implements ContainerAdapter {
    private static final List<Map.Entry<Class<?>, FailureKind>> SUBCLASSES_FIRST = List.of(
            Map.entry(ContainerException.InCreation.class, FailureKind.CYCLE),
            Map.entry(ContainerException.CreationNotAllowed.class, FailureKind.CREATION_NOT_ALLOWED),
            Map.entry(ContainerException.CreationFailed.class, FailureKind.CREATION),
            Map.entry(ContainerException.InstantiationFailed.class, FailureKind.INSTANTIATION),
            Map.entry(ContainerException.PropertyFailed.class, FailureKind.PROPERTY),
            Map.entry(ContainerException.NoSuchBean.class, FailureKind.NO_SUCH_BEAN),
            Map.entry(ContainerException.StartFailed.class, FailureKind.START),
            Map.entry(IllegalStateException.class, FailureKind.ILLEGAL_STATE));

    @Override
    public Dialect dialect() {
        return ReferenceDialect.create();
    }

    @Override
    public Set<Feature> features() {
        return EnumSet.complementOf(
                EnumSet.of(Feature.METHOD_INJECTION, Feature.WEB, Feature.STANDARD_BEANS, Feature.SPRING_DETAILS));
    }

    @Override
    public Container create(Setup setup) {
        Settings settings = Settings.DEFAULT
                .withCycles(!setup.wants(Feature.FORBID_CYCLES))
                .withRawInjection(setup.wants(Feature.RAW_INJECTION))
                .withWarnings(warning -> setup.warning(warning.kind().name()));
        settings = setup.stopTimeout().map(settings::withStopTimeout).orElse(settings);
        return setup.wants(Feature.BARE_FACTORY) ? BareHandle.of(settings, setup) : ContextHandle.of(settings, setup);
    }

    @Override
    public FailureKind kindOf(Throwable failure) {
        return SUBCLASSES_FIRST.stream()
                .filter(entry -> entry.getKey().isInstance(failure))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(FailureKind.OTHER);
    }
}
