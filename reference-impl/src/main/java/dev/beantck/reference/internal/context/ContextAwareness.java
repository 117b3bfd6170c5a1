package dev.beantck.reference.internal.context;

import dev.beantck.reference.Beans;
import dev.beantck.reference.Context;
import dev.beantck.reference.callback.Aware;
import dev.beantck.reference.internal.autowire.Environment;
import dev.beantck.reference.processor.BeanProcessor;
import dev.beantck.reference.service.Messages;
import dev.beantck.reference.service.Resources;
import dev.beantck.reference.service.Weaver;
import java.util.function.Consumer;

/** Makes the Aware calls that only a context can make. */
public record ContextAwareness(Context context, Beans beans, Resources resources, Messages messages)
        implements BeanProcessor {
    private static final System.Logger STARTUP_LOG = System.getLogger(Context.class.getName());

    @Override
    public Object beforeInit(Object bean, String name) {
        tell(bean, Aware.OfEnvironment.class, aware -> aware.setEnvironment(Environment::get));
        tell(bean, Aware.OfValueResolver.class, aware -> aware.setValueResolver(Environment::fill));
        tell(bean, Aware.OfResources.class, aware -> aware.setResourceLoader(resources));
        tell(bean, Aware.OfPublisher.class, aware -> aware.setEventPublisher(context));
        tell(bean, Aware.OfMessages.class, aware -> aware.setMessageSource(messages));
        tell(bean, Aware.OfStartupLog.class, aware -> aware.setStartupLog(STARTUP_LOG));
        tell(bean, Aware.OfContext.class, aware -> aware.setContext(context));
        if (bean instanceof Aware.OfWeaver aware
                && beans.contains(Weaver.BEAN_NAME)
                && beans.get(Weaver.BEAN_NAME) instanceof Weaver weaver) {
            aware.setLoadTimeWeaver(weaver);
        }
        return bean;
    }

    private static <A> void tell(Object bean, Class<A> kind, Consumer<A> call) {
        if (kind.isInstance(bean)) {
            call.accept(kind.cast(bean));
        }
    }
}
