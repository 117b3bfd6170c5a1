package dev.beantck.reference.internal.context;

import dev.beantck.reference.Context;
import dev.beantck.reference.callback.Aware;
import dev.beantck.reference.internal.Environment;
import dev.beantck.reference.internal.bean.BeanContainer;
import dev.beantck.reference.processor.BeanProcessor;
import dev.beantck.reference.service.Messages;
import java.util.List;

/** Makes the {@link Aware} callbacks that need a context. Only processors added before refresh come ahead of it. */
final class ContextAwareness implements BeanProcessor {
    static final List<Class<?>> INTERFACES = List.of(
            Aware.OfEnvironment.class,
            Aware.OfValueResolver.class,
            Aware.OfResources.class,
            Aware.OfPublisher.class,
            Aware.OfMessages.class,
            Aware.OfStartupLog.class,
            Aware.OfContext.class);

    private final Context context;
    private final BeanContainer container;

    ContextAwareness(Context context, BeanContainer container) {
        this.context = context;
        this.container = container;
    }

    @Override
    public Object beforeInit(Object bean, String name) {
        if (bean instanceof Aware.OfEnvironment aware) {
            aware.setEnvironment(Environment::get);
        }
        if (bean instanceof Aware.OfValueResolver aware) {
            aware.setValueResolver(Environment::fill);
        }
        if (bean instanceof Aware.OfResources aware) {
            aware.setResourceLoader(container.classLoader()::getResource);
        }
        if (bean instanceof Aware.OfPublisher aware) {
            aware.setEventPublisher(context);
        }
        if (bean instanceof Aware.OfMessages aware) {
            aware.setMessageSource(new ContextMessages());
        }
        if (bean instanceof Aware.OfStartupLog aware) {
            aware.setStartupLog(System.getLogger(Context.class.getName()));
        }
        if (bean instanceof Aware.OfContext aware) {
            aware.setContext(context);
        }
        return bean;
    }

    /** Looks the messages bean up only when a text is wanted, since that bean may not exist yet. */
    private final class ContextMessages implements Messages {
        @Override
        public String text(String key) {
            return container.get(BEAN_NAME, Messages.class).text(key);
        }
    }
}
