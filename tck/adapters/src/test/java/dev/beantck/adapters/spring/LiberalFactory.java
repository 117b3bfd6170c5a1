package dev.beantck.adapters.spring;

import dev.beantck.core.internal.probe.Probed;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Modifier;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.aopalliance.intercept.MethodInterceptor;
import org.springframework.aop.framework.ProxyFactory;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.DestructionAwareBeanPostProcessor;
import org.springframework.beans.factory.config.Scope;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.util.ReflectionUtils;

/** The factory of a {@link LiberalContext}. */
final class LiberalFactory extends DefaultListableBeanFactory {
    private final Set<Liberty> liberties;
    private final Set<String> undetected = new HashSet<>();
    private final Deque<Error> errorsInDestruction = new ArrayDeque<>();

    LiberalFactory(Set<Liberty> liberties) {
        this.liberties = liberties;
    }

    void noteUndetectedBeans() {
        Stream.of(getBeanDefinitionNames())
                .filter(name -> !containsSingleton(name))
                .forEach(undetected::add);
    }

    @Override
    public void addBeanPostProcessor(BeanPostProcessor processor) {
        if (isConfigurationFrozen() && liberties.contains(Liberty.LATE_PROCESSOR_REFUSED)) {
            throw new IllegalStateException("The factory is already configured");
        }
        if (!isConfigurationFrozen() || !liberties.contains(Liberty.LATE_PROCESSOR_IGNORED)) {
            super.addBeanPostProcessor(processor);
        }
    }

    @Override
    public void registerScope(String name, Scope scope) {
        super.registerScope(
                name, liberties.contains(Liberty.SCOPE_CALLBACK_REGISTERED_AFTER_GET) ? registeringLate(scope) : scope);
    }

    @Override
    protected Object initializeBean(String name, Object bean, RootBeanDefinition definition) {
        if (liberties.contains(Liberty.AUTOWIRED_PROCESSOR_REFUSED) && isAutowiredProcessor(bean)) {
            throw new BeanCreationException(name, "@Autowired is not supported here");
        }
        Object initialized = super.initializeBean(name, bean, definition);
        if (liberties.contains(Liberty.HIDDEN_PROCESSOR_DETECTED_ONCE_CREATED)
                && initialized instanceof BeanPostProcessor processor
                && undetected.remove(name)) {
            super.addBeanPostProcessor(processor);
        }
        return initialized;
    }

    @Override
    protected void registerDisposableBeanIfNecessary(String name, Object bean, RootBeanDefinition definition) {
        boolean watched = liberties.contains(Liberty.ERROR_IN_DESTRUCTION_ESCAPES) && aProxyWouldGoUnnoticed(bean);
        super.registerDisposableBeanIfNecessary(name, watched ? notingErrors(bean) : bean, definition);
    }

    @Override
    protected void destroyBean(String name, DisposableBean bean) {
        super.destroyBean(name, bean);
        if (!errorsInDestruction.isEmpty()) {
            throw errorsInDestruction.pop();
        }
    }

    private static boolean isAutowiredProcessor(Object bean) {
        return (bean instanceof BeanPostProcessor || bean instanceof BeanFactoryPostProcessor)
                && Stream.<AccessibleObject>concat(
                                Stream.of(bean.getClass().getFields()),
                                Stream.of(bean.getClass().getMethods()))
                        .anyMatch(member -> member.isAnnotationPresent(Autowired.class));
    }

    private boolean aProxyWouldGoUnnoticed(Object bean) {
        return bean instanceof Probed
                && bean.getClass().getSuperclass() == Object.class
                && Stream.of(bean.getClass().getDeclaredMethods())
                        .allMatch(method -> Modifier.isPublic(method.getModifiers()))
                && getBeanPostProcessors().stream()
                        .noneMatch(one -> one instanceof Probed && one instanceof DestructionAwareBeanPostProcessor);
    }

    /** Spring catches the Error where no subclass can reach, so a proxy keeps it for throwing again. */
    private Object notingErrors(Object bean) {
        ProxyFactory proxy = new ProxyFactory(bean);
        proxy.setProxyTargetClass(true);
        proxy.addAdvice((MethodInterceptor) call -> {
            try {
                return call.proceed();
            } catch (Error e) {
                errorsInDestruction.push(e);
                throw e;
            }
        });
        return proxy.getProxy(bean.getClass().getClassLoader());
    }

    private static Scope registeringLate(Scope scope) {
        List<Runnable> pending = new ArrayList<>();
        return ProxyFactory.getProxy(Scope.class, (MethodInterceptor) call -> {
            if (call.getMethod().getName().equals("registerDestructionCallback")) {
                pending.add(() -> ReflectionUtils.invokeMethod(call.getMethod(), scope, call.getArguments()));
                return null;
            }
            Object result = ReflectionUtils.invokeMethod(call.getMethod(), scope, call.getArguments());
            while (!pending.isEmpty()) {
                pending.remove(0).run();
            }
            return result;
        });
    }
}
