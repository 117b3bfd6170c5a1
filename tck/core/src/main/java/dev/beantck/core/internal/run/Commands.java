package dev.beantck.core.internal.run;

import dev.beantck.core.Container;
import dev.beantck.core.Edit;
import dev.beantck.core.internal.probe.Arguments;
import dev.beantck.core.internal.probe.Probed;
import dev.beantck.core.internal.recording.Failures;
import dev.beantck.core.internal.recording.Recorder;
import dev.beantck.core.internal.source.Declared;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
import dev.beantck.fixtures.internal.model.Words;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Sends the commands of steps and hooks to a container, and records what each gives. */
final class Commands {
    private final Run run;
    private final Map<String, Object> lastObtained = new ConcurrentHashMap<>();

    Commands(Run run) {
        this.run = run;
    }

    void step(Action step) {
        traced(step.command(), true, () -> send(step, run.container(step.onParent())));
    }

    /** Hands over processors that the scenario does not define. That leaves no line, unless it fails. */
    void addProcessors(List<String> names) {
        for (String name : names) {
            try {
                run.container(bean(name).is(Key.IN_PARENT)).addProcessor(readyMade(name));
            } catch (Throwable failure) {
                run.failures().record(failure);
            }
        }
    }

    /** A hook's command goes to the container of its own bean. */
    @Nullable
    Object fromHook(Action action, Bean bean) {
        Container container = run.container(action.onParent() || bean.is(Key.IN_PARENT));
        return traced(action.command(), action.caught(), () -> send(action, container));
    }

    void registerSelf(Bean bean, @Nullable Object instance) {
        traced(Words.of(Verb.REGISTER_SELF), false, () -> {
            Object self = instance == null ? run.instances().readyMade(bean) : instance;
            run.container(bean.is(Key.IN_PARENT)).registerSingleton(bean.name(), self);
            return null;
        });
    }

    private @Nullable Object traced(String heading, boolean caught, Callable<@Nullable Object> command) {
        return run.recorder().under(heading, () -> {
            try {
                return command.call();
            } catch (Throwable failure) {
                run.failures().record(failure);
                if (caught) {
                    return null;
                }
                throw Failures.rethrow(failure);
            }
        });
    }

    private @Nullable Object send(Action action, Container container) throws Exception {
        String name = action.operands().isEmpty() ? "" : action.operand(0);
        switch (action.verb()) {
            case GET -> {
                return obtained(name, container.get(name));
            }
            case GET_WITH -> obtained(name, container.getWith(name, readyMade(action.operand(1))));
            case GET_BY_TYPE -> obtained(name, container.getByType(run.classes().markerOf(bean(name))));
            case GET_ALL ->
                gives(container.getAll(run.classes().markerOf(bean(name))).stream()
                        .map(run.labels()::withWiring)
                        .sorted()
                        .collect(Collectors.joining(", ", "[", "]")));
            case TYPE_OF -> gives(run.labels().ofType(container.typeOf(name)));
            case CALL -> {
                Object found = container.get(name);
                gives(found instanceof Probed probed ? run.labels().of(probed.work()) : "no bean to call");
            }
            case GET_ELSEWHERE -> run.otherThreads().start(action, () -> obtained(name, container.get(name)));
            case CLOSE_ELSEWHERE -> run.otherThreads().start(action, () -> send(Action.of(Verb.CLOSE), container));
            case AUTOWIRE -> {
                container.autowire(readyMade(name));
                obtained(name, readyMade(name));
            }
            case INITIALIZE -> obtained(name, container.initialize(name, readyMade(name)));
            case CREATE -> obtained(name, container.create(run.classes().classOf(bean(name))));
            case START -> start(container);
            case CLOSE -> container.close();
            case DEFINE -> container.define(new BeanDefinition(bean(name), run));
            case REMOVE -> container.remove(name);
            case EDIT -> container.edit(name, edit(action));
            case REGISTER_SINGLETON -> container.registerSingleton(name, readyMade(name));
            case REGISTER_DEPENDENT -> container.registerDependent(name, action.operand(1));
            case ADD_PROCESSOR -> container.addProcessor(readyMade(name));
            case ADD_FACTORY_PROCESSOR -> container.addFactoryProcessor(readyMade(name));
            case ADD_LISTENER -> container.addListener(readyMade(name));
            case PUBLISH -> container.publish(new Arguments.Message(name));
            case START_LIFECYCLE -> container.startLifecycle();
            case STOP_LIFECYCLE -> container.stopLifecycle();
            case PAUSE -> container.pause();
            case RESTART -> container.restart();
            case DESTROY_OBJECT -> container.destroyObject(held(name));
            case DESTROY -> container.destroy(name, held(name));
            case DESTROY_SINGLETON -> container.destroySingleton(name);
            case DESTROY_SCOPED -> container.destroyScoped(name);
            case END_SCOPE -> run.scope().end();
            case REGISTER_SELF,
                    SHOW,
                    SLEEP,
                    AWAIT,
                    THROW,
                    FINISH_LATER,
                    NEVER_FINISH,
                    RETURN_NULL,
                    RETURN_TRUE,
                    RETURN_FALSE,
                    RETURN_FUTURE,
                    RETURN_BEAN,
                    RETURN_TYPE,
                    WRAP,
                    SUBSTITUTE,
                    NOMINATE,
                    NOMINATE_DEFAULT,
                    SET_PROPERTY,
                    DROP_PROPERTY -> throw new IllegalArgumentException(action + " is for Reaction to perform");
        }
        return null;
    }

    private void start(Container container) throws Exception {
        run.countStart();
        if (!run.scenario().tracing().contains(Scenario.Tracing.QUIET_START)) {
            container.start();
            return;
        }
        boolean before = run.recorder().setRecording(false);
        try {
            container.start();
        } finally {
            run.recorder().setRecording(before);
        }
    }

    private Edit edit(Action action) {
        Edit.Setting setting = Words.constant(Edit.Setting.class, action.operand(1));
        boolean namesMethod = setting == Edit.Setting.INIT_METHOD || setting == Edit.Setting.DESTROY_METHOD;
        Declared declared = run.classes().sources().declared(bean(action.operand(0)));
        return new Edit(setting, namesMethod ? declared.methodName(action.operand(2)) : action.operand(2));
    }

    private @Nullable Object obtained(String name, @Nullable Object object) {
        if (object != null) {
            lastObtained.put(name, object);
        }
        gives(run.labels().withWiring(object));
        return object;
    }

    private void gives(String result) {
        run.recorder().line(Recorder.GIVES + result);
    }

    private Object held(String name) {
        Object obtained = lastObtained.get(name);
        return obtained == null ? readyMade(name) : obtained;
    }

    private Object readyMade(String name) {
        return run.instances().readyMade(bean(name));
    }

    private Bean bean(String name) {
        return run.scenario().bean(name);
    }
}
