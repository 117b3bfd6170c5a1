package dev.beantck.core.internal.probe;

import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Decides whether a container's call concerns the scenario, records it, and lets the probe react. */
public record Callbacks(CurrentRun run) {

    public @Nullable Object create(Bean bean, @Nullable Object[] values) {
        Reaction reaction = new Reaction(run, bean, null, Hook.CREATE, new Arguments(), bean.name());
        Optional<Callback> callback =
                bean.callback(Hook.CREATE).filter(listed -> run.recorder().isRecording());
        if (callback.isPresent()) {
            reaction.trace(bean.name() + ".create" + listOf(values), callback.get());
        }
        return reaction.answerOr(() -> run.instances().construct(bean, values));
    }

    @Nullable
    Object hook(Probe probe, Hook hook, Optional<Callback> callback, @Nullable Object[] values) {
        Arguments arguments = Arguments.of(hook, values, run.bindings());
        Optional<String> subject = callback.isPresent() && run.recorder().isRecording()
                ? watchedSubject(probe.bean(), hook, arguments)
                : Optional.empty();
        Bean part = subject.isPresent() ? run.peers().partOf(probe.bean()) : probe.bean();
        Reaction reaction = new Reaction(run, part, probe, hook, arguments, subject.orElse(""));
        if (subject.isPresent() && Hooks.QUERIES.contains(hook)) {
            reaction.perform(part.callback(callback.get().name()));
        } else if (subject.isPresent()) {
            Callback played = part.callback(callback.get().name());
            String shown = run.scenario().isWitness(part, played) ? "" : shown(hook, subject.get(), arguments, values);
            reaction.trace(probe.label() + "." + played.name() + shown, played);
        } else if (hook == Hook.STOP_WITH_CALLBACK && callback.isEmpty()) {
            probe.hook(Hook.STOP, new Object[0]);
        }
        if (Hooks.SIGNALS.contains(hook)) {
            probe.setRunning(Hooks.STARTING.contains(hook));
            reaction.finishStopping();
        }
        return run.bindings().converted(hook, reaction.answerOr(() -> neutralAnswer(probe, hook, arguments)));
    }

    /** The bean or event that the call is about, unless this bean does not watch it. */
    private Optional<String> watchedSubject(Bean watcher, Hook hook, Arguments arguments) {
        if (Hooks.OF_LISTENERS.contains(hook)) {
            return Optional.ofNullable(arguments.event)
                    .filter(event -> !watcher.has(Key.WATCHES) || watcher.is(Key.WATCHES, event));
        }
        if (!Hooks.OF_PROCESSORS.contains(hook)) {
            return Optional.of(watcher.name());
        }
        return named(arguments)
                .or(() -> arguments.bean instanceof Probed probed
                        ? Optional.of(probed.beantckProbe().bean())
                        : Optional.empty())
                .or(() -> Optional.ofNullable(arguments.type).flatMap(run.classes()::beanOf))
                .filter(bean -> watcher.has(Key.WATCHES) ? watcher.is(Key.WATCHES, bean.name()) : bean.isOrdinary())
                .map(Bean::name);
    }

    private Optional<Bean> named(Arguments arguments) {
        return Optional.ofNullable(arguments.name).flatMap(run.scenario()::find);
    }

    private String shown(Hook hook, String subject, Arguments arguments, @Nullable Object[] values) {
        String givenName = named(arguments).isPresent() ? arguments.name : null;
        if (Hooks.OF_PROCESSORS.contains(hook)
                && givenName == null
                && run.scenario().tracing().contains(Scenario.Tracing.NAMES)) {
            return "(" + subject + " under a wrong name)";
        }
        if (Hooks.OF_PROCESSORS.contains(hook) && arguments.hasBean) {
            boolean ownName = arguments.bean instanceof Probed probed
                    && probed.beantckProbe().bean().name().equals(givenName);
            return "(" + run.labels().of(arguments.bean) + (givenName == null || ownName ? "" : " as " + givenName)
                    + ")";
        }
        if (Hooks.OF_PROCESSORS.contains(hook) || Hooks.OF_LISTENERS.contains(hook)) {
            return "(" + (givenName == null ? subject : givenName) + ")";
        }
        return switch (hook) {
            case CONSTRUCTOR -> listOf(values);
            case SETTER -> "(" + values[0] + "=" + run.labels().of(values[1]) + ")";
            case SET_BEAN_NAME -> "(" + (givenName == null ? "a generated name" : givenName) + ")";
            default -> Arrays.asList(values).contains(null) ? "(null)" : "";
        };
    }

    private String listOf(@Nullable Object[] values) {
        return values.length == 0
                ? ""
                : Arrays.stream(values).map(run.labels()::of).collect(Collectors.joining(", ", "(", ")"));
    }

    /** What a bean answers when it wants to change nothing. */
    private @Nullable Object neutralAnswer(Probe probe, Hook hook, Arguments arguments) {
        Bean bean = probe.bean();
        if (Hooks.PASSING_A_BEAN.contains(hook)) {
            return arguments.bean;
        }
        if (Hooks.YES_OR_NO.contains(hook)) {
            return hook != Hook.IS_RUNNING || probe.isRunning();
        }
        if (Hooks.RANKS.contains(hook)) {
            return bean.rank(hook).orElse(hook == Hook.PHASE ? 0 : Integer.MAX_VALUE);
        }
        return switch (hook) {
            case PROPERTIES -> arguments.other;
            case OBJECT_TYPE -> run.classes().classOf(productOf(bean));
            case GET_OBJECT ->
                run.instances().make(productOf(bean), productOf(bean).name(), null);
            default -> null; // The hook answers nothing, or null means that it has no opinion.
        };
    }

    private Bean productOf(Bean factory) {
        return run.scenario().yieldOf(factory.name());
    }
}
