package dev.beantck.adapters.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.core.internal.verdict.Verdict;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.aop.framework.autoproxy.AbstractAutoProxyCreator;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.config.BeanDefinitionHolder;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.config.DependencyDescriptor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.ContextAnnotationAutowireCandidateResolver;
import org.springframework.context.support.GenericApplicationContext;

/** A Spring that breaks just what a rule states must fail that rule, even where the breach leaves little trace. */
class OwnViolationTest {

    @Test
    void proxyBeforeInit() {
        assertSeen(EarlyProxyingFactory::new, "replacement/init-runs-before-proxying");
    }

    @Test
    void collaboratorsFailureNotWrapped() {
        assertSeen(UnwrappingFactory::new, "failure/dependency-error-is-wrapped");
    }

    @Test
    void qualifiersIgnored() {
        assertSeen(OwnViolationTest::withoutQualifiers, "population/qualifier-decides-between-candidates");
    }

    private static void assertSeen(Supplier<DefaultListableBeanFactory> broken, String id) {
        assertThat(verdicts(DefaultListableBeanFactory::new, id).ids(Verdict.PASS))
                .containsExactly(id);
        assertThat(verdicts(broken, id).ids(Verdict.FAIL)).containsExactly(id);
    }

    private static Verdicts verdicts(Supplier<DefaultListableBeanFactory> factories, String id) {
        return Verdicts.of(new SpringAdapter(() -> new GenericApplicationContext(factories.get())) {}, id);
    }

    private static DefaultListableBeanFactory withoutQualifiers() {
        DefaultListableBeanFactory factory = new DefaultListableBeanFactory();
        factory.setAutowireCandidateResolver(new ContextAnnotationAutowireCandidateResolver() {
            @Override
            public boolean isAutowireCandidate(BeanDefinitionHolder candidate, DependencyDescriptor point) {
                return true;
            }

            @Override
            public String getSuggestedName(DependencyDescriptor point) {
                return null;
            }
        });
        return factory;
    }

    @SuppressWarnings("deprecation")
    private static final class EarlyProxyingFactory extends DefaultListableBeanFactory {
        @Override
        public Object applyBeanPostProcessorsBeforeInitialization(Object bean, String name) {
            return afterInit(super.applyBeanPostProcessorsBeforeInitialization(bean, name), name, true);
        }

        @Override
        public Object applyBeanPostProcessorsAfterInitialization(Object bean, String name) {
            return afterInit(bean, name, false);
        }

        private Object afterInit(Object bean, String name, boolean ofProxyCreators) {
            for (BeanPostProcessor processor : getBeanPostProcessors()) {
                if (processor instanceof AbstractAutoProxyCreator creator) {
                    creator.setProxyTargetClass(true); // So that the proxy has every init method.
                }
                if (processor instanceof AbstractAutoProxyCreator == ofProxyCreators) {
                    bean = processor.postProcessAfterInitialization(bean, name);
                }
            }
            return bean;
        }
    }

    private static final class UnwrappingFactory extends DefaultListableBeanFactory {
        @Override
        protected Object createBean(String name, RootBeanDefinition definition, Object[] arguments) {
            try {
                return super.createBean(name, definition, arguments);
            } catch (BeanCreationException e) {
                throw e.getCause() instanceof BeanCreationException ofCollaborator ? ofCollaborator : e;
            }
        }
    }
}
