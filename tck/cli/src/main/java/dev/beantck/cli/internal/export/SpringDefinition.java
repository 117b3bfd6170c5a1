package dev.beantck.cli.internal.export;

import static dev.beantck.cli.internal.export.Code.quoted;

import dev.beantck.core.internal.source.JavaNames;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Service;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Need.Via;
import java.util.List;
import java.util.Optional;

/** The statements that build one of Spring's bean definitions. */
final class SpringDefinition {
    private static final String SUPPORT = "org.springframework.beans.factory.support.";
    private static final String CONFIG = "org.springframework.beans.factory.config.";

    private final Bean bean;
    private final Plan plan;
    private final Code code = new Code();

    SpringDefinition(Bean bean, Plan plan) {
        this.bean = bean;
        this.plan = plan;
    }

    Code write() {
        code.line("var definition = new " + SUPPORT + "GenericBeanDefinition();");
        if (plan.wants(Feature.DEFAULT_METHODS)) {
            code.line("var defaults = new " + SUPPORT + "BeanDefinitionDefaults();")
                    .line("defaults.setInitMethodName(\"defaultInit\");")
                    .line("defaults.setDestroyMethodName(\"defaultDestroy\");");
            call("applyDefaults", "defaults");
        }
        making();
        bean.settings().keySet().forEach(this::setting);
        wiring();
        plan.declared(bean).initMethod().ifPresent(name -> call("setInitMethodName", quoted(name)));
        plan.declared(bean).destroyMethod().ifPresent(name -> call("setDestroyMethodName", quoted(name)));
        return code.line("return definition;");
    }

    private void making() {
        if (bean.maker().hasOwner()) {
            call("setFactoryBeanName", quoted(bean.values(Key.OWNER)));
        } else {
            boolean isStatic = bean.maker() == Maker.STATIC_METHOD;
            call(
                    "setBeanClass",
                    (isStatic ? plan.names.classOf(bean) + "Maker" : plan.declaredTypeOf(bean)) + ".class");
        }
        if (bean.maker() == Maker.SUPPLIER) {
            call("setInstanceSupplier", "Main::" + plan.factoryMethodOf(bean));
        } else if (bean.maker() != Maker.CONSTRUCTOR) {
            call("setFactoryMethodName", quoted(plan.factoryMethodOf(bean)));
        }
    }

    private void setting(Key key) {
        String values = quoted(bean.values(key));
        String flag = String.valueOf(bean.is(key));
        switch (key) {
            case SCOPE -> call("setScope", values);
            case LAZY -> call("setLazyInit", flag);
            case DEPENDS_ON -> call("setDependsOn", values);
            case PARENT -> call("setParentName", values);
            case ABSTRACT -> call("setAbstract", flag);
            case SYNTHETIC -> call("setSynthetic", flag);
            case BACKGROUND -> call("setBackgroundInit", flag);
            case INFER_DESTROY_METHOD -> call("setDestroyMethodName", quoted(bean.is(key) ? "(inferred)" : ""));
            case AUTOWIRE ->
                call("setAutowireMode", constant(bean.is(key, "byName") ? "AUTOWIRE_BY_NAME" : "AUTOWIRE_BY_TYPE"));
            case DEPENDENCY_CHECK ->
                call("setDependencyCheck", constant("DEPENDENCY_CHECK_" + (bean.is(key) ? "OBJECTS" : "NONE")));
            case LOOKS_UP -> override("LookupOverride", values);
            case REPLACED_BY -> override("ReplaceOverride", values);
            default -> {} // The class has it, or it is written above or below.
        }
    }

    private void wiring() {
        List<Need> arguments = bean.needs(Via.ARGUMENT);
        for (int i = 0; i < arguments.size(); i++) {
            call("getConstructorArgumentValues().addIndexedArgumentValue", i + ", " + reference(arguments.get(i)));
        }
        bean.needs(Via.PROPERTY).forEach(need -> property(JavaNames.member(need.slot()), reference(need)));
        for (Need need : bean.needs(Via.INNER)) {
            Bean inner = plan.scenario.bean(need.target());
            property(
                    JavaNames.member(need.slot()),
                    "new " + CONFIG + "BeanDefinitionHolder(" + Api.definitionMethod(inner, plan) + ", "
                            + quoted(inner.name()) + ")");
        }
        if (bean.service().equals(Optional.of(Service.AUTO_PROXY_CREATOR))) {
            property("beanNames", "new String[] {" + quoted(bean.values(Key.WATCHES)) + "}");
        } else if (bean.service().equals(Optional.of(Service.LATE_VALIDATOR))) {
            property("afterInitialization", "true");
        }
    }

    private static String reference(Need need) {
        return "new " + CONFIG + "RuntimeBeanReference(" + quoted(need.target()) + ")";
    }

    private static String constant(String name) {
        return SUPPORT + "AbstractBeanDefinition." + name;
    }

    private void override(String kind, String target) {
        call("getMethodOverrides().addOverride", "new " + SUPPORT + kind + "(\"work\", " + target + ")");
    }

    private void property(String name, String value) {
        call("getPropertyValues().add", quoted(name) + ", " + value);
    }

    private void call(String method, String arguments) {
        code.line("definition." + method + "(" + arguments + ");");
    }
}
