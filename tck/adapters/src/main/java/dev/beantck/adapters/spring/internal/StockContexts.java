package dev.beantck.adapters.spring.internal;

import dev.beantck.core.Setup;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.Enumeration;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.AbstractRefreshableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** Spring's kinds of context, with no more added than a scenario needs. */
final class StockContexts {
    private StockContexts() {}

    static final class ReportingContext extends GenericApplicationContext {
        private final Setup setup;

        ReportingContext(Setup setup) {
            this.setup = setup;
        }

        @Override
        protected void postProcessBeanFactory(ConfigurableListableBeanFactory factory) {
            setup.contextHook("postProcessBeanFactory");
        }

        @Override
        protected void onRefresh() {
            setup.contextHook("onRefresh");
        }
    }

    static final class RefreshableContext extends AbstractRefreshableApplicationContext {
        private final Setup setup;

        RefreshableContext(Setup setup) {
            this.setup = setup;
        }

        @Override
        protected void loadBeanDefinitions(DefaultListableBeanFactory factory) {
            SpringContainers.fillContextFactory(factory, setup);
        }
    }

    /** By reflection, because the servlet API's package depends on the release. The servlet context is empty. */
    static ConfigurableApplicationContext web() throws ReflectiveOperationException {
        AvailableTypes types = AvailableTypes.onClassPath();
        Class<?> api = types.find(types.enterprisePackage() + ".servlet.ServletContext")
                .orElseThrow();
        Object servletContext = Proxy.newProxyInstance(
                types.loader(), new Class<?>[] {api}, (self, method, arguments) -> switch (method.getName()) {
                    case "hashCode" -> System.identityHashCode(self);
                    case "equals" -> self == arguments[0];
                    default -> method.getReturnType() == Enumeration.class ? Collections.emptyEnumeration() : null;
                });
        return (ConfigurableApplicationContext) types.find(".web.context.support.GenericWebApplicationContext")
                .orElseThrow()
                .getConstructor(api)
                .newInstance(servletContext);
    }
}
