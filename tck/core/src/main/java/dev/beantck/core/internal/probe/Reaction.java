package dev.beantck.core.internal.probe;

import dev.beantck.core.internal.recording.Failures;
import dev.beantck.core.internal.recording.ProbeFailure;
import dev.beantck.core.internal.recording.TracedFuture;
import dev.beantck.core.internal.source.JavaNames;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Verb;
import java.lang.reflect.Constructor;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a probe does during one call: its actions, in order, and the answer that they leave. */
final class Reaction {
    /** Long enough that a container which does not wait shows it. One that waits is right however slow the machine. */
    private static final long PAUSE_MILLIS = 50;

    private final CurrentRun run;
    private final Bean bean;
    private final @Nullable Probe probe;
    private final Hook hook;
    private final Arguments arguments;
    private final String subject;
    private boolean answered;
    private @Nullable Object answer;
    private boolean finishesAtOnce = true;

    /** A factory method has no probe. The subject is the bean or event that the call is about. */
    Reaction(CurrentRun run, Bean bean, @Nullable Probe probe, Hook hook, Arguments arguments, String subject) {
        this.run = run;
        this.bean = bean;
        this.probe = probe;
        this.hook = hook;
        this.arguments = arguments;
        this.subject = subject;
    }

    /** Traces the call and performs its actions under it. */
    void trace(String call, Callback callback) {
        callback.actions().stream()
                .filter(action -> action.verb() == Verb.AWAIT && concerns(action))
                .forEach(action -> run.recorder().awaitCallOn(action.operand(0)));
        run.recorder().under(call, () -> perform(callback));
    }

    @Nullable
    Object perform(Callback callback) {
        for (int i = 0; i < callback.actions().size() && run.recorder().isRecording(); i++) {
            Action action = callback.actions().get(i);
            if (concerns(action)
                    && (!action.once() || run.isFirstTime(bean.name() + " " + callback.name() + " " + i))) {
                perform(action);
            }
        }
        return answer;
    }

    @Nullable
    Object answerOr(Supplier<@Nullable Object> neutral) {
        return answered ? answer : neutral.get();
    }

    /** Tells the container that a stop is complete, unless an action said otherwise. */
    void finishStopping() {
        if (finishesAtOnce) {
            runStopCallback();
        }
    }

    private boolean concerns(Action action) {
        return action.onlyFor().orElse(subject).equals(subject);
    }

    private void perform(Action action) {
        switch (action.verb()) {
            case SHOW -> say("sees " + shown());
            case SLEEP -> pause();
            case AWAIT -> {} // Done before the call was traced.
            case THROW -> {
                say("throws");
                throw Failures.rethrow(ProbeFailure.of(action.operands()));
            }
            case REGISTER_SELF -> run.registerSelf(bean, self());
            case NEVER_FINISH -> finishesAtOnce = false;
            case FINISH_LATER -> finishLater();
            case RETURN_NULL -> answer(null, "null");
            case RETURN_TRUE -> answer(true, "true");
            case RETURN_FALSE -> answer(false, "false");
            case RETURN_FUTURE ->
                answer(new TracedFuture(run.recorder(), run.labels().of(self())), "a future");
            case RETURN_BEAN -> answerWith(run.fromHook(Action.of(Verb.GET, action.operand(0)), bean));
            case RETURN_TYPE -> answer(run.classes().classOf(run.scenario().bean(action.operand(0))), "a type");
            case WRAP -> answerWith(standIn("wrapper", beanAtHand(), atHand()));
            case SUBSTITUTE ->
                answerWith(standIn(
                        "substitute",
                        action.operands().isEmpty()
                                ? beanAtHand()
                                : run.scenario().bean(action.operand(0)),
                        null));
            case NOMINATE, NOMINATE_DEFAULT -> nominate(action.verb() == Verb.NOMINATE_DEFAULT);
            case SET_PROPERTY, DROP_PROPERTY -> changeProperty(action);
            default -> run.fromHook(action, bean);
        }
    }

    private String shown() {
        if (arguments.hasBean) {
            return run.labels().withWiring(arguments.bean);
        }
        return Hooks.OF_PROCESSORS.contains(hook)
                ? run.labels().ofType(arguments.type)
                : run.labels().withWiring(self());
    }

    private @Nullable Object self() {
        return probe == null ? null : probe.instance();
    }

    /** What an earlier action answered, or else what the container passed. */
    private @Nullable Object atHand() {
        return answered ? answer : arguments.bean;
    }

    /** Stand-ins have the class of what they replace, because many containers insist on that. */
    private Bean beanAtHand() {
        if (atHand() instanceof Probed probed) {
            return probed.beantckProbe().bean();
        }
        return hook == Hook.GET_OBJECT
                ? run.scenario().yieldOf(subject)
                : run.scenario().bean(subject);
    }

    private Object standIn(String kind, Bean shape, @Nullable Object wrapped) {
        String replaced = wrapped == null ? subject : run.labels().of(wrapped);
        return run.instances().make(shape, kind + "(" + replaced + ", by " + bean.name() + ")", wrapped);
    }

    private void nominate(boolean shortest) {
        List<Constructor<?>> constructors =
                run.classes().constructorsOf(run.scenario().bean(subject));
        Constructor<?> chosen = constructors.get(shortest ? 0 : constructors.size() - 1);
        answer(new Constructor<?>[] {chosen}, "the constructor with " + chosen.getParameterCount() + " parameters");
    }

    private void changeProperty(Action action) {
        Object value = action.verb() == Verb.SET_PROPERTY
                ? run.instances().readyMade(run.scenario().bean(action.operand(1)))
                : null;
        Object values = Objects.requireNonNullElse(answer, Objects.requireNonNull(arguments.other));
        try {
            answer(
                    run.container(bean.is(Key.IN_PARENT))
                            .changeProperty(values, JavaNames.member(action.operand(0)), value),
                    value == null
                            ? "values without " + action.operand(0)
                            : "values with " + action.operand(0) + "="
                                    + run.labels().of(value));
        } catch (Exception e) {
            throw Failures.rethrow(e);
        }
    }

    private void finishLater() {
        finishesAtOnce = false;
        run.inBackground(() -> {
            pause();
            run.recorder().line(run.labels().of(self()) + ".finished");
            runStopCallback();
        });
    }

    private void runStopCallback() {
        if (Hooks.WITH_CALLBACK.contains(hook) && arguments.other instanceof Runnable callback) {
            callback.run();
        }
    }

    private void answerWith(@Nullable Object object) {
        answer(object, run.labels().of(object));
    }

    private void answer(@Nullable Object value, String label) {
        answered = true;
        answer = value;
        say("returns " + label);
    }

    private void say(String line) {
        if (!Hooks.QUERIES.contains(hook)) {
            run.recorder().line(line);
        }
    }

    private static void pause() {
        try {
            Thread.sleep(PAUSE_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
