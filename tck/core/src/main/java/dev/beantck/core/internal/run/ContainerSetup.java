package dev.beantck.core.internal.run;

import dev.beantck.core.Container;
import dev.beantck.core.CustomScope;
import dev.beantck.core.Definition;
import dev.beantck.core.Setup;
import dev.beantck.core.internal.dialect.AdapterFault;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trace;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;

/** The setup of a run's main container, or of its parent. */
record ContainerSetup(Run run, boolean isParent, Optional<Container> parent) implements Setup {

    @Override
    public List<Definition> definitions() {
        return run.scenario().beans().stream()
                .filter(bean ->
                        bean.is(Key.IN_PARENT) == isParent && run.scenario().isDefinedAtFirst(bean))
                .<Definition>map(bean -> new BeanDefinition(bean, run))
                .toList();
    }

    @Override
    public boolean wants(Feature option) {
        return run.scenario().options().contains(option);
    }

    @Override
    public ClassLoader classLoader() {
        return run.classes().loader();
    }

    @Override
    public String probePackage() {
        return run.classes().sources().packageName();
    }

    @Override
    public Path classFolder() {
        return run.ownFolder()
                .orElseThrow(() -> new AdapterFault("Setup.classFolder() needs an isolation other than NONE"));
    }

    @Override
    public CustomScope customScope() {
        return run.scope();
    }

    @Override
    public void warning(String logger) {
        if (run.scenario().tracing().contains(Scenario.Tracing.WARNINGS)) {
            run.recorder().line("logs a warning");
        }
        if (run.details().contains(Trace.Detail.WARNING)) {
            run.recorder().line(Trace.Detail.WARNING.line("from " + logger));
        }
    }

    @Override
    public void contextHook(String name) {
        if (wants(Feature.CONTEXT_HOOKS)) {
            run.recorder().line("context." + name);
        }
    }

    @Override
    public <T> T offRecord(Callable<T> buildPhase) throws Exception {
        boolean before = run.recorder().setRecording(false);
        try {
            return buildPhase.call();
        } finally {
            run.recorder().setRecording(before);
        }
    }
}
