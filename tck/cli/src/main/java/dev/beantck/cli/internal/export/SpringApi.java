package dev.beantck.cli.internal.export;

import static dev.beantck.cli.internal.export.Code.quoted;

import dev.beantck.core.Edit;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
import dev.beantck.fixtures.internal.model.Words;
import java.util.ArrayList;
import java.util.List;

/** Spring's containers and their commands. */
final class SpringApi implements Api {
    private static final String FACTORY = "org.springframework.beans.factory.support.DefaultListableBeanFactory";
    private static final String CONTEXTS = "org.springframework.context.support.";

    private final Plan plan;

    SpringApi(Plan plan) {
        this.plan = plan;
    }

    @Override
    public String supportResource() {
        return "spring.txt";
    }

    @Override
    public String containerType() {
        if (plan.wants(Feature.BARE_FACTORY)) {
            return FACTORY;
        }
        return CONTEXTS
                + (plan.wants(Feature.REFRESHABLE) ? "AbstractApplicationContext" : "GenericApplicationContext");
    }

    @Override
    public String registryType() {
        return FACTORY;
    }

    @Override
    public Code preparation() {
        return new Code()
                .line("Trace.showWarnings(" + (plan.traces(Scenario.Tracing.WARNINGS) ? "\"logs a warning\"" : "")
                        + ");");
    }

    @Override
    public Code creation(boolean parent, String filler) {
        String container = plan.container(parent);
        Code code = new Code().line(container + " = new " + construction(filler) + ";");
        if (!plan.wants(Feature.REFRESHABLE)) {
            code.line(filler + "(" + registryOf(container) + ");");
        }
        if (!parent && plan.scenario.hasParentContainer()) {
            String setter = plan.wants(Feature.BARE_FACTORY) ? ".setParentBeanFactory(" : ".setParent(";
            code.line(container + setter + plan.container(true) + ");");
        }
        return code;
    }

    @Override
    public Code classes() {
        if (plan.wants(Feature.REFRESHABLE)) {
            Code members = new Code()
                    .line("private final java.util.function.Consumer<" + FACTORY + "> loader;")
                    .member(
                            "RefreshableContext(java.util.function.Consumer<" + FACTORY + "> loader)",
                            new Code().line("this.loader = loader;"))
                    .member(overriding("loadBeanDefinitions(" + FACTORY + " registry)", "loader.accept(registry);"));
            return new Code()
                    .member(
                            "static class RefreshableContext extends " + CONTEXTS
                                    + "AbstractRefreshableApplicationContext",
                            members);
        }
        if (plan.wants(Feature.CONTEXT_HOOKS)) {
            Code members = overriding(
                            "postProcessBeanFactory(org.springframework.beans.factory.config.ConfigurableListableBeanFactory factory)",
                            "Trace.line(\"context.postProcessBeanFactory\");")
                    .member(overriding("onRefresh()", "Trace.line(\"context.onRefresh\");"));
            return new Code().member("static class ReportingContext extends " + containerType(), members);
        }
        return new Code();
    }

    @Override
    public Code configuration() {
        Code code = new Code();
        if (!plan.wants(Feature.BARE_FACTORY)) {
            code.line(
                    "org.springframework.context.annotation.AnnotationConfigUtils.registerAnnotationConfigProcessors(registry);");
            if (plan.stopTimeout().isPresent()) {
                code.line("var lifecycle = new org.springframework.beans.factory.support.RootBeanDefinition(" + CONTEXTS
                                + "DefaultLifecycleProcessor.class);")
                        .line("lifecycle.getPropertyValues().add(\"timeoutPerShutdownPhase\", "
                                + plan.stopTimeout().get().toMillis() + "L);")
                        .line("registry.registerBeanDefinition(\"lifecycleProcessor\", lifecycle);");
            }
        }
        if (plan.wants(Feature.FORBID_CYCLES)) {
            code.line("registry.setAllowCircularReferences(false);");
        }
        if (plan.wants(Feature.RAW_INJECTION)) {
            code.line("registry.setAllowRawInjectionDespiteWrapping(true);");
        }
        if (plan.usesCustomScope()) {
            String scope = plan.wants(Feature.THREAD_SCOPE) ? CONTEXTS + "SimpleThreadScope" : "Trace.CustomScope";
            code.line("registry.registerScope(\"custom\", new " + scope + "());");
        }
        return code;
    }

    @Override
    public String definitionType() {
        return "org.springframework.beans.factory.config.BeanDefinition";
    }

    @Override
    public Code definition(Bean bean) {
        return new SpringDefinition(bean, plan).write();
    }

    @Override
    public List<String> registration(Bean bean, String registry) {
        List<String> calls = new ArrayList<>();
        calls.add("%s.registerBeanDefinition(%s, %s)"
                .formatted(registry, quoted(bean.name()), Api.definitionMethod(bean, plan)));
        bean.values(Key.ALIASES)
                .forEach(alias ->
                        calls.add("%s.registerAlias(%s)".formatted(registry, quoted(List.of(bean.name(), alias)))));
        return calls;
    }

    @Override
    public String registryOf(String container) {
        if (plan.wants(Feature.REFRESHABLE)) {
            return "((" + FACTORY + ") " + container + ".getBeanFactory())";
        }
        return plan.wants(Feature.BARE_FACTORY) ? container : container + ".getDefaultListableBeanFactory()";
    }

    @Override
    public String call(Action command, String container, String object) {
        String name = command.operands().isEmpty() ? "" : quoted(command.operand(0));
        String factory = registryOf(container);
        boolean bare = plan.wants(Feature.BARE_FACTORY);
        return switch (command.verb()) {
            case START -> container + (bare ? ".preInstantiateSingletons()" : ".refresh()");
            case CLOSE -> container + (bare ? ".destroySingletons()" : ".close()");
            case GET, CALL -> orNull(container + ".getBean(" + name + ")");
            case GET_WITH -> orNull(container + ".getBean(" + name + ", new Object[] {" + object + "})");
            case GET_BY_TYPE -> container + ".getBean(" + object + ")";
            case GET_ALL -> container + ".getBeansOfType(" + object + ").values()";
            case TYPE_OF -> container + ".getType(" + name + ")";
            case REMOVE -> factory + ".removeBeanDefinition(" + name + ")";
            case EDIT -> edit(command, factory + ".getBeanDefinition(" + name + ")");
            case REGISTER_SINGLETON -> factory + ".registerSingleton(" + name + ", " + object + ")";
            case REGISTER_DEPENDENT ->
                factory + ".registerDependentBean(" + quoted(command.operand(1)) + ", " + name + ")";
            case ADD_PROCESSOR -> factory + ".addBeanPostProcessor(" + object + ")";
            case ADD_FACTORY_PROCESSOR -> container + ".addBeanFactoryPostProcessor(" + object + ")";
            case ADD_LISTENER -> container + ".addApplicationListener(" + object + ")";
            case PUBLISH -> container + ".publishEvent(" + object + ")";
            case START_LIFECYCLE -> container + ".start()";
            case STOP_LIFECYCLE -> container + ".stop()";
            case PAUSE -> container + ".pause()";
            case RESTART -> container + ".restart()";
            case AUTOWIRE -> factory + ".autowireBean(" + object + ")";
            case INITIALIZE -> factory + ".initializeBean(" + object + ", " + name + ")";
            case CREATE -> factory + ".createBean(" + object + ")";
            case DESTROY_OBJECT -> factory + ".destroyBean(" + object + ")";
            case DESTROY -> factory + ".destroyBean(" + name + ", " + object + ")";
            case DESTROY_SINGLETON -> factory + ".destroySingleton(" + name + ")";
            case DESTROY_SCOPED -> factory + ".destroyScopedBean(" + name + ")";
            default -> throw Api.cannotExport(command);
        };
    }

    private String edit(Action edit, String definition) {
        String value = quoted(plan.editedValue(edit));
        // The interface got the setters for methods only in 5.1.
        String concrete = "((org.springframework.beans.factory.support.AbstractBeanDefinition) " + definition + ")";
        return switch (Words.constant(Edit.Setting.class, edit.operand(1))) {
            case SCOPE -> definition + ".setScope(" + value + ")";
            case LAZY -> definition + ".setLazyInit(" + edit.operand(2) + ")";
            case DEPENDS_ON -> definition + ".setDependsOn(" + value + ")";
            case INIT_METHOD -> concrete + ".setInitMethodName(" + value + ")";
            case DESTROY_METHOD -> concrete + ".setDestroyMethodName(" + value + ")";
        };
    }

    private String orNull(String lookup) {
        return plan.uses(Verb.RETURN_NULL) ? "Trace.orNull(" + lookup + ")" : lookup;
    }

    private String construction(String filler) {
        if (plan.wants(Feature.REFRESHABLE)) {
            return "RefreshableContext(Main::" + filler + ")";
        }
        if (!plan.wants(Feature.WEB)) {
            return (plan.wants(Feature.CONTEXT_HOOKS) ? "ReportingContext" : containerType()) + "()";
        }
        Class<?> servletContext = plan.bindings
                .of(Hook.SET_SERVLET_CONTEXT)
                .orElseThrow()
                .parameters()
                .get(0);
        return "org.springframework.web.context.support.GenericWebApplicationContext(Trace.emptyStub("
                + servletContext.getName() + ".class))";
    }

    private static Code overriding(String signature, String statement) {
        return new Code().member("@Override protected void " + signature, new Code().line(statement));
    }
}
