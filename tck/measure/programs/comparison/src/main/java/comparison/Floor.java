package comparison;

import java.util.ArrayList;
import java.util.List;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.InitializingBean;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.context.support.GenericApplicationContext;

/** Starts and closes as many small contexts as its argument says. */
public final class Floor {
    public static final List<String> EXPECTED = List.of("before", "init", "destroy");

    private Floor() {}

    public static void main(String[] args) {
        for (int left = Integer.parseInt(args[0]); left > 0; left--) {
            if (!startAndClose().equals(EXPECTED)) {
                throw new AssertionError("The callbacks did not run");
            }
        }
    }

    /** Gives the callbacks that ran. Like the kit's contexts, this one reads annotations. */
    public static List<String> startAndClose() {
        List<String> calls = new ArrayList<>();
        try (GenericApplicationContext context = new GenericApplicationContext()) {
            AnnotationConfigUtils.registerAnnotationConfigProcessors(context);
            context.registerBean("processor", Processor.class, () -> new Processor(calls));
            context.registerBean("target", Target.class, () -> new Target(calls));
            context.refresh();
        }
        return calls;
    }

    record Processor(List<String> calls) implements BeanPostProcessor {
        @Override
        public Object postProcessBeforeInitialization(Object bean, String name) {
            if (bean instanceof Target) {
                calls.add("before");
            }
            return bean;
        }
    }

    record Target(List<String> calls) implements InitializingBean, DisposableBean {
        @Override
        public void afterPropertiesSet() {
            calls.add("init");
        }

        @Override
        public void destroy() {
            calls.add("destroy");
        }
    }
}
