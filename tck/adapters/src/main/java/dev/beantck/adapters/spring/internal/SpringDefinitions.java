package dev.beantck.adapters.spring.internal;

import dev.beantck.core.Definition;
import dev.beantck.core.Edit;
import dev.beantck.core.Setup;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Service;
import java.lang.reflect.Method;
import org.springframework.beans.MutablePropertyValues;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.support.AbstractBeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionDefaults;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.GenericBeanDefinition;
import org.springframework.beans.factory.support.LookupOverride;
import org.springframework.beans.factory.support.ReplaceOverride;

/** Says the kit's definitions in Spring's terms. It calls only what a bean needs, since a fork may lack the rest. */
final class SpringDefinitions {
    private SpringDefinitions() {}

    static void register(Definition bean, BeanDefinitionRegistry registry, Setup setup) {
        registry.registerBeanDefinition(bean.name(), convert(bean, setup));
        bean.aliases().forEach(alias -> registry.registerAlias(bean.name(), alias));
    }

    static void apply(Edit edit, AbstractBeanDefinition definition) {
        switch (edit.setting()) {
            case SCOPE -> definition.setScope(edit.value());
            case LAZY -> definition.setLazyInit(Boolean.parseBoolean(edit.value()));
            case DEPENDS_ON -> definition.setDependsOn(edit.value());
            case INIT_METHOD -> definition.setInitMethodName(edit.value());
            case DESTROY_METHOD -> definition.setDestroyMethodName(edit.value());
        }
    }

    private static AbstractBeanDefinition convert(Definition bean, Setup setup) {
        GenericBeanDefinition definition = new GenericBeanDefinition();
        if (setup.wants(Feature.DEFAULT_METHODS)) {
            BeanDefinitionDefaults defaults = new BeanDefinitionDefaults();
            defaults.setInitMethodName("defaultInit");
            defaults.setDestroyMethodName("defaultDestroy");
            definition.applyDefaults(defaults);
        }
        making(bean, definition);
        timing(bean, definition);
        wiring(bean, definition, setup);
        bean.initMethod().ifPresent(definition::setInitMethodName);
        DefinitionWords.destroyMethod(bean).ifPresent(definition::setDestroyMethodName);
        if (bean.parent().isPresent()) {
            definition.setParentName(bean.parent().get());
        }
        if (bean.isAbstract()) {
            definition.setAbstract(true);
        }
        if (bean.isSynthetic()) {
            definition.setSynthetic(true);
        }
        return definition;
    }

    private static void making(Definition bean, AbstractBeanDefinition definition) {
        Class<?> maker =
                bean.factoryMethod().<Class<?>>map(Method::getDeclaringClass).orElse(bean.type());
        bean.factoryBean().ifPresentOrElse(definition::setFactoryBeanName, () -> definition.setBeanClass(maker));
        bean.factoryMethod().map(Method::getName).ifPresent(definition::setFactoryMethodName);
        if (bean.supplier().isPresent()) {
            definition.setInstanceSupplier(bean.supplier().get());
        }
        if (bean.lookupMethodTarget().isPresent() || bean.methodReplacer().isPresent()) {
            MethodInjection.add(bean, definition);
        }
    }

    private static void timing(Definition bean, AbstractBeanDefinition definition) {
        if (bean.statesScope()) {
            definition.setScope(DefinitionWords.scope(bean));
        }
        if (bean.statesLazy()) {
            definition.setLazyInit(bean.isLazy());
        }
        if (!bean.dependsOn().isEmpty()) {
            definition.setDependsOn(bean.dependsOn().toArray(String[]::new));
        }
        if (bean.isBackground()) {
            definition.setBackgroundInit(true);
        }
    }

    private static void wiring(Definition bean, AbstractBeanDefinition definition, Setup setup) {
        for (int i = 0; i < bean.arguments().size(); i++) {
            var argument = new RuntimeBeanReference(bean.arguments().get(i));
            definition.getConstructorArgumentValues().addIndexedArgumentValue(i, argument);
        }
        MutablePropertyValues values = definition.getPropertyValues();
        bean.properties().forEach((property, target) -> values.add(property, new RuntimeBeanReference(target)));
        bean.innerBeans()
                .forEach((property, inner) ->
                        values.add(property, new BeanDefinitionHolder(convert(inner, setup), inner.name())));
        if (bean.autowiresByName() || bean.autowiresByType()) {
            definition.setAutowireMode(
                    bean.autowiresByName()
                            ? AbstractBeanDefinition.AUTOWIRE_BY_NAME
                            : AbstractBeanDefinition.AUTOWIRE_BY_TYPE);
        }
        if (bean.isPrimary()) {
            definition.setPrimary(true);
        }
        if (bean.checksDependencies()) {
            definition.setDependencyCheck(AbstractBeanDefinition.DEPENDENCY_CHECK_OBJECTS);
        }
        bean.service().ifPresent(service -> {
            if (service == Service.AUTO_PROXY_CREATOR) {
                values.add("beanNames", bean.subjects().toArray(String[]::new));
            } else if (service == Service.LATE_VALIDATOR) {
                values.add("afterInitialization", true);
            }
        });
    }

    /** A class of its own, because the JVM loads these types as soon as it verifies the code that names them. */
    private static final class MethodInjection {
        static void add(Definition bean, AbstractBeanDefinition definition) {
            var overrides = definition.getMethodOverrides();
            bean.lookupMethodTarget()
                    .ifPresent(target -> overrides.addOverride(new LookupOverride(Definition.WORK_METHOD, target)));
            bean.methodReplacer()
                    .ifPresent(
                            replacer -> overrides.addOverride(new ReplaceOverride(Definition.WORK_METHOD, replacer)));
        }
    }
}
