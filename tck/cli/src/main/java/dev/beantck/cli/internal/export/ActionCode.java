package dev.beantck.cli.internal.export;

import static dev.beantck.cli.internal.export.Expressions.cast;
import static dev.beantck.cli.internal.export.Expressions.classLiteral;
import static dev.beantck.cli.internal.export.Expressions.construct;
import static dev.beantck.cli.internal.export.Expressions.invoke;
import static dev.beantck.cli.internal.export.Expressions.lambda;
import static dev.beantck.cli.internal.export.Expressions.quoted;
import static dev.beantck.cli.internal.export.Expressions.statement;

import com.palantir.javapoet.CodeBlock;
import dev.beantck.core.Edit;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
import dev.beantck.fixtures.internal.model.Words;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a step, or an action of a hook, as statements that carry it out on Spring and print what it gives. */
final class ActionCode {
    private final ExportedScenario exported;
    private final Action action;
    private final @Nullable HookActions hook;
    private final String name;
    private final String container;
    private final CodeBlock factory;
    private final Set<CodeBlock> madeFirst = new LinkedHashSet<>();

    private ActionCode(ExportedScenario exported, Action action, @Nullable HookActions hook) {
        boolean onParent = action.onParent() || (hook != null && hook.part().is(Key.IN_PARENT));
        this.exported = exported;
        this.action = action;
        this.hook = hook;
        this.name = action.operands().isEmpty() ? "" : action.operand(0);
        this.container = exported.container(onParent);
        this.factory = exported.factory(onParent);
    }

    static CodeBlock ofStep(ExportedScenario exported, Action step) {
        return new ActionCode(exported, step, null).write();
    }

    static CodeBlock ofHook(ExportedScenario exported, Action action, HookActions hook) {
        return new ActionCode(exported, action, hook).write();
    }

    private CodeBlock write() {
        return switch (action.verb()) {
            case START -> send(start());
            case CLOSE -> send(close());
            case GET -> send(gives(getBean()));
            case GET_WITH -> send(gives(getBean(CodeBlock.of("new Object[] {$L}", readyMade(1)))));
            case GET_BY_TYPE -> send(gives(invoke(container, "getBean", type())));
            case GET_ALL -> send(trace("givesAll", invoke(container, "getBeansOfType", type())));
            case TYPE_OF -> send(trace("givesType", invoke(container, "getType", quoted(name))));
            case CALL -> send(trace("callWork", getBean()));
            case GET_ELSEWHERE -> send(trace("elsewhere", quoted(action.command()), lambda(gives(getBean()))));
            case CLOSE_ELSEWHERE -> send(trace("elsewhere", quoted(action.command()), lambda(close())));
            case DEFINE -> send(exported.registration(bean(), factory).toArray(CodeBlock[]::new));
            case REMOVE -> toFactory("removeBeanDefinition", quoted(name));
            case EDIT -> send(edit(invoke(factory, "getBeanDefinition", quoted(name))));
            case REGISTER_SINGLETON -> toFactory("registerSingleton", quoted(name), readyMade(0));
            case REGISTER_DEPENDENT -> toFactory("registerDependentBean", quoted(action.operand(1)), quoted(name));
            case ADD_PROCESSOR -> toFactory("addBeanPostProcessor", typedReadyMade());
            case ADD_FACTORY_PROCESSOR -> toContext("addBeanFactoryPostProcessor", typedReadyMade());
            case ADD_LISTENER -> toContext("addApplicationListener", typedReadyMade());
            case PUBLISH -> toContext("publishEvent", construct(exported.trace().type("Message"), quoted(name)));
            case START_LIFECYCLE -> toContext("start");
            case STOP_LIFECYCLE -> toContext("stop");
            case PAUSE -> toContext("pause");
            case RESTART -> toContext("restart");
            case AUTOWIRE -> send(invoke(factory, "autowireBean", readyMade(0)), gives(readyMade(0)));
            case INITIALIZE -> send(gives(invoke(factory, "initializeBean", readyMade(0), quoted(name))));
            case CREATE -> send(gives(invoke(factory, "createBean", classLiteral(exported.classOf(name)))));
            case DESTROY_OBJECT -> toFactory("destroyBean", handedOver(trace("lastObtained", quoted(name))));
            case DESTROY -> toFactory("destroyBean", quoted(name), handedOver(trace("lastObtained", quoted(name))));
            case DESTROY_SINGLETON -> toFactory("destroySingleton", quoted(name));
            case DESTROY_SCOPED -> toFactory("destroyScopedBean", quoted(name));
            case END_SCOPE -> send(trace("endScope"));

            case REGISTER_SELF ->
                toFactory("registerSingleton", quoted(hook().part().name()), hook().self());
            case SHOW -> hook().show();
            case SLEEP -> statement(trace("sleep"));
            case AWAIT -> statement(trace("awaitCallOn", quoted(name)));
            case THROW -> hook().throwing(action.operands());
            case FINISH_LATER -> CodeBlock.of("done = false;\n$L;\n", trace("finishLater", "this", "callback"));
            case NEVER_FINISH -> statement("done = false");

            case RETURN_NULL -> hook().answer("null", quoted("null"));
            case RETURN_TRUE -> hook().answer("true", quoted("true"));
            case RETURN_FALSE -> hook().answer("false", quoted("false"));
            case RETURN_FUTURE -> hook().answer(trace("future", "this"), quoted("a future"));
            case RETURN_BEAN -> hook().answerWithBean(trace("lookUp", quoted(name), lambda(getBean())));
            case RETURN_TYPE -> hook().answer(classLiteral(exported.classOf(name)));
            case WRAP -> hook().wrap();
            case SUBSTITUTE -> hook().substitute(action.operands());
            case NOMINATE -> hook().answer(trace("nominate", "subject", true));
            case NOMINATE_DEFAULT -> hook().answer(trace("nominate", "subject", false));
            case SET_PROPERTY -> hook().setProperty(name, readyMade(1));
            case DROP_PROPERTY -> hook().dropProperty(name);
        };
    }

    /** A step's failure is printed and the program goes on, as does a hook's after {@code try}. */
    private CodeBlock send(CodeBlock... calls) {
        boolean goesOn = hook == null || action.caught();
        CodeBlock[] all = Stream.concat(madeFirst.stream(), Stream.of(calls)).toArray(CodeBlock[]::new);
        return statement(trace(goesOn ? "attempt" : "command", quoted(action.command()), lambda(all)));
    }

    private CodeBlock toFactory(String method, Object... arguments) {
        return send(invoke(factory, method, arguments));
    }

    private CodeBlock toContext(String method, Object... arguments) {
        return send(invoke(container, method, arguments));
    }

    private CodeBlock start() {
        CodeBlock start =
                invoke(container, exported.wants(Feature.BARE_FACTORY) ? "preInstantiateSingletons" : "refresh");
        return exported.traces(Scenario.Tracing.QUIET_START) ? trace("quietly", lambda(start)) : start;
    }

    private CodeBlock close() {
        return invoke(container, exported.wants(Feature.BARE_FACTORY) ? "destroySingletons" : "close");
    }

    private CodeBlock getBean(CodeBlock... more) {
        CodeBlock lookup = invoke(
                container,
                "getBean",
                Stream.concat(Stream.of(quoted(name)), Stream.of(more)).toArray());
        return exported.uses(Verb.RETURN_NULL) ? trace("orNull", lookup) : lookup;
    }

    private CodeBlock edit(CodeBlock definition) {
        String value = action.operand(2);
        CodeBlock method = quoted(exported.declared(bean()).methodName(value));
        // The interface got the setters for methods only in 5.1.
        CodeBlock concrete = CodeBlock.of("($L)", cast(DefinitionMethod.ABSTRACT_DEFINITION, definition));
        return switch (Words.constant(Edit.Setting.class, action.operand(1))) {
            case SCOPE -> invoke(definition, "setScope", quoted(value));
            case LAZY -> invoke(definition, "setLazyInit", Boolean.parseBoolean(value));
            case DEPENDS_ON -> invoke(definition, "setDependsOn", quoted(value));
            case INIT_METHOD -> invoke(concrete, "setInitMethodName", method);
            case DESTROY_METHOD -> invoke(concrete, "setDestroyMethodName", method);
        };
    }

    private CodeBlock gives(CodeBlock bean) {
        return trace("gives", quoted(name), bean);
    }

    private CodeBlock readyMade(int operand) {
        return handedOver(exported.readyMade(action.operand(operand)));
    }

    /** A refreshable context may have no factory. The kit has made the object by the time that it finds out. */
    private CodeBlock handedOver(CodeBlock object) {
        if (exported.wants(Feature.REFRESHABLE)) {
            madeFirst.add(object);
        }
        return object;
    }

    private CodeBlock typedReadyMade() {
        return cast(exported.classOf(name), readyMade(0));
    }

    private CodeBlock type() {
        return classLiteral(exported.names().typeOf(bean()));
    }

    private Bean bean() {
        return exported.scenario().bean(name);
    }

    private HookActions hook() {
        return Objects.requireNonNull(hook, "only a command can be a step");
    }

    private CodeBlock trace(String method, Object... arguments) {
        return exported.trace().call(method, arguments);
    }
}
