import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.BeanDefinitionBuilder;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.context.support.GenericApplicationContext;

/** The benchmark's yardstick: starts and closes so many contexts, each with two beans and a processor. */
public class PlainContexts {
    public static void main(String[] args) {
        for (int left = Integer.parseInt(args[0]); left > 0; left--) {
            try (GenericApplicationContext context = new GenericApplicationContext()) {
                AnnotationConfigUtils.registerAnnotationConfigProcessors(context);
                context.registerBean("processor", Processor.class);
                context.registerBean("helper", Helper.class);
                context.registerBeanDefinition(
                        "service",
                        BeanDefinitionBuilder.genericBeanDefinition(Service.class)
                                .addPropertyReference("helper", "helper")
                                .getBeanDefinition());
                context.refresh();
                context.getBean("service");
            }
        }
    }

    public static class Processor implements BeanPostProcessor {}

    public static class Helper {}

    public static class Service implements InitializingBean, DisposableBean {
        public void setHelper(Helper helper) {}

        @Override
        public void afterPropertiesSet() {}

        @Override
        public void destroy() {}
    }
}
