package dev.beantck.cli.internal.export;

import static dev.beantck.cli.internal.export.Code.quoted;

import dev.beantck.core.Edit;
import dev.beantck.core.internal.source.JavaNames;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Service;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Need.Via;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The reference container, its definitions and its commands. */
final class ReferenceApi implements Api {
    private static final String HOME = "dev.beantck.reference.";

    private final Plan plan;

    ReferenceApi(Plan plan) {
        this.plan = plan;
    }

    @Override
    public String supportResource() {
        return "reference.txt";
    }

    @Override
    public String containerType() {
        return HOME + (plan.wants(Feature.BARE_FACTORY) ? "Container" : "Context");
    }

    @Override
    public String registryType() {
        return HOME + "Container";
    }

    @Override
    public Code preparation() {
        return new Code()
                .line("var settings = " + HOME + "Settings.DEFAULT"
                        + with(Feature.FORBID_CYCLES, ".withCycles(false)")
                        + with(Feature.RAW_INJECTION, ".withRawInjection(true)")
                        + plan.stopTimeout()
                                .map(time -> ".withStopTimeout(java.time.Duration.ofMillis(" + time.toMillis() + "))")
                                .orElse("")
                        + ".withWarnings(" + onWarning() + ");");
    }

    private String onWarning() {
        return "warning -> " + (plan.traces(Scenario.Tracing.WARNINGS) ? "Trace.line(\"logs a warning\")" : "{}");
    }

    @Override
    public Code creation(boolean parent, String filler) {
        String container = plan.container(parent);
        boolean isChild = !parent && plan.scenario.hasParentContainer();
        String made = plan.wants(Feature.BARE_FACTORY)
                ? (isChild ? plan.container(true) + ".createChild" : HOME + "Container.create") + "(settings)"
                : HOME + "Context.builder().settings(settings).annotations()"
                        + (isChild ? ".parent(" + plan.container(true) + ")" : "")
                        + with(
                                Feature.CONTEXT_HOOKS,
                                ".beforeProcessors(any -> Trace.line(\"context.postProcessBeanFactory\"))")
                        + with(Feature.CONTEXT_HOOKS, ".beforeListeners(any -> Trace.line(\"context.onRefresh\"))")
                        + with(Feature.REFRESHABLE, ".reloading(Main::" + filler + ")")
                        + ".build()";
        Code code = new Code().line(container + " = " + made + ";");
        return plan.wants(Feature.REFRESHABLE) ? code : code.line(filler + "(" + registryOf(container) + ");");
    }

    @Override
    public Code configuration() {
        String scope =
                plan.wants(Feature.THREAD_SCOPE) ? HOME + "ThreadScope(" + onWarning() + ")" : "Trace.CustomScope()";
        return plan.usesCustomScope()
                ? new Code().line("registry.addScope(\"custom\", new " + scope + ");")
                : new Code();
    }

    @Override
    public String definitionType() {
        return HOME + "Definition";
    }

    @Override
    public Code definition(Bean bean) {
        List<String> calls = new ArrayList<>();
        bean.settings().keySet().forEach(key -> calls.addAll(setting(bean, key)));
        bean.needs(Via.ARGUMENT).forEach(need -> calls.add("argument(" + link(need) + ")"));
        Stream.concat(bean.needs(Via.PROPERTY).stream(), bean.needs(Via.INNER).stream())
                .forEach(need ->
                        calls.add("property(" + quoted(JavaNames.member(need.slot())) + ", " + link(need) + ")"));
        if (bean.service().equals(Optional.of(Service.AUTO_PROXY_CREATOR))) {
            calls.add("property(\"beanNames\", java.util.List.of(" + quoted(bean.values(Key.WATCHES)) + "))");
        }
        plan.declared(bean)
                .initMethod()
                .or(() -> byDefault("defaultInit"))
                .ifPresent(name -> calls.add("initMethod(" + method(name) + ")"));
        plan.declared(bean)
                .destroyMethod()
                .or(() -> byDefault("defaultDestroy"))
                .filter(name -> !bean.has(Key.INFER_DESTROY_METHOD))
                .ifPresent(name -> calls.add("destroyMethod(" + method(name) + ")"));
        Code code = new Code()
                .line("var definition = " + HOME + "Definition.of(new " + HOME + "Recipe." + recipe(bean) + ");");
        calls.forEach(call -> code.line("definition." + call + ";"));
        return code.line("return definition;");
    }

    @Override
    public List<String> registration(Bean bean, String registry) {
        List<String> calls = new ArrayList<>();
        calls.add("%s.define(%s, %s)".formatted(registry, quoted(bean.name()), Api.definitionMethod(bean, plan)));
        bean.values(Key.ALIASES)
                .forEach(alias -> calls.add("%s.alias(%s)".formatted(registry, quoted(List.of(bean.name(), alias)))));
        return calls;
    }

    @Override
    public String registryOf(String container) {
        return plan.wants(Feature.BARE_FACTORY) ? container : container + ".container()";
    }

    @Override
    public String call(Action command, String container, String object) {
        String name = command.operands().isEmpty() ? "" : quoted(command.operand(0));
        String registry = registryOf(container);
        boolean bare = plan.wants(Feature.BARE_FACTORY);
        String beans = bare ? container : container + ".beans()";
        return switch (command.verb()) {
            case START -> container + (bare ? ".createSingletons()" : ".refresh()");
            case CLOSE -> container + (bare ? ".destroySingletons()" : ".close()");
            case GET, CALL -> beans + ".get(" + name + ")";
            case GET_WITH -> beans + ".get(" + name + ", java.util.List.of(" + object + "))";
            case GET_BY_TYPE -> beans + ".get(" + object + ")";
            case GET_ALL -> beans + ".getAll(" + object + ").values()";
            case TYPE_OF -> beans + ".typeOf(" + name + ")";
            case REMOVE -> registry + ".undefine(" + name + ")";
            case EDIT -> edit(command, registry + ".definition(" + name + ")");
            case REGISTER_SINGLETON -> registry + ".register(" + name + ", " + object + ")";
            case REGISTER_DEPENDENT -> registry + ".addDependency(" + quoted(command.operands()) + ")";
            case ADD_PROCESSOR -> registry + ".addProcessor(" + object + ")";
            case ADD_FACTORY_PROCESSOR -> container + ".addContainerProcessor(" + object + ")";
            case ADD_LISTENER -> container + ".addListener(" + object + ")";
            case PUBLISH -> container + ".publish(" + object + ")";
            case START_LIFECYCLE -> container + ".start()";
            case STOP_LIFECYCLE -> container + ".stop()";
            case PAUSE -> container + ".pause()";
            case RESTART -> container + ".restart()";
            case AUTOWIRE -> registry + ".autowire(" + object + ")";
            case INITIALIZE -> registry + ".initialize(" + object + ", " + name + ")";
            case CREATE -> registry + ".create(" + object + ")";
            case DESTROY_OBJECT -> registry + ".destroy(" + object + ")";
            case DESTROY -> registry + ".destroy(" + name + ", " + object + ")";
            case DESTROY_SINGLETON -> registry + ".destroySingleton(" + name + ")";
            case DESTROY_SCOPED -> registry + ".destroyScoped(" + name + ")";
            default -> throw Api.cannotExport(command);
        };
    }

    private String edit(Action edit, String definition) {
        String value = plan.editedValue(edit);
        return switch (Words.constant(Edit.Setting.class, edit.operand(1))) {
            case SCOPE -> definition + ".scope(" + quoted(value) + ")";
            case LAZY -> definition + ".lazy(" + value + ")";
            case DEPENDS_ON -> "Trace.replaceContent(" + definition + ".dependsOn(), " + quoted(value) + ")";
            case INIT_METHOD, DESTROY_METHOD -> definition + "." + edit.operand(1) + "(" + method(value) + ")";
        };
    }

    private String recipe(Bean bean) {
        String method = plan.factoryMethodOf(bean);
        return switch (bean.maker()) {
            case CONSTRUCTOR -> "Construct(" + plan.names.classOf(bean) + ".class)";
            case SUPPLIER -> "Supply(" + plan.declaredTypeOf(bean) + ".class, Main::" + method + ")";
            case STATIC_METHOD -> "StaticMethod(" + plan.names.classOf(bean) + "Maker.class, " + quoted(method) + ")";
            default -> "InstanceMethod(" + quoted(bean.values(Key.OWNER)) + ", " + quoted(method) + ")";
        };
    }

    private static List<String> setting(Bean bean, Key key) {
        return switch (key) {
            case SCOPE, PARENT, DEPENDS_ON ->
                bean.values(key).stream()
                        .map(value -> Words.of(key) + "(" + quoted(value) + ")")
                        .toList();
            case LAZY -> List.of("lazy(" + bean.is(key) + ")");
            case AUTOWIRE ->
                List.of("autowire(" + HOME + "Autowire." + (bean.is(key, "byName") ? "BY_NAME)" : "BY_TYPE)"));
            case INFER_DESTROY_METHOD ->
                List.of("destroyMethod(" + HOME + "MethodChoice.Unnamed." + (bean.is(key) ? "INFERRED)" : "NONE)"));
            case ABSTRACT, SYNTHETIC, BACKGROUND, DEPENDENCY_CHECK -> {
                String flag = key == Key.DEPENDENCY_CHECK ? "CHECK_DEPENDENCIES" : key.name();
                yield bean.is(key) ? List.of("with(" + HOME + "Definition.Flag." + flag + ")") : List.of();
            }
            default -> List.of();
        };
    }

    private String link(Need need) {
        return need.via() == Via.INNER
                ? "new %sLink.Inner(%s, %s)"
                        .formatted(
                                HOME,
                                quoted(need.target()),
                                Api.definitionMethod(plan.scenario.bean(need.target()), plan))
                : "new %sLink.To(%s)".formatted(HOME, quoted(need.target()));
    }

    private Optional<String> byDefault(String method) {
        return plan.wants(Feature.DEFAULT_METHODS) ? Optional.of(method) : Optional.empty();
    }

    private String method(String name) {
        return "new " + HOME + "MethodChoice." + (plan.wants(Feature.DEFAULT_METHODS) ? "IfPresent(" : "Named(")
                + quoted(name) + ")";
    }

    private String with(Feature option, String call) {
        return plan.wants(option) ? call : "";
    }
}
