package dev.beantck.reference.internal.context;

import dev.beantck.reference.Context;
import dev.beantck.reference.callback.Aware;
import dev.beantck.reference.internal.Environment;
import dev.beantck.reference.internal.bean.BeanContainer;
import dev.beantck.reference.processor.BeanProcessor;
import dev.beantck.reference.service.Messages;

/** Makes the {@link Aware} callbacks that need a context. Only processors added before refresh come ahead of it. */
final class ContextAwareness implements BeanProcessor {
    private final Context context;
    private final BeanContainer container;

    ContextAwareness(Context context, BeanContainer container) {
        this.context = context;
        this.container = container;
    }

    @Override
    public Object beforeInit(Object bean, String name) {
        if (bean instanceof Aware.OfEnvironment aware) {
            aware.receiveEnvironment(Environment::get);
        }
        if (bean instanceof Aware.OfValueResolver aware) {
            aware.receiveValueResolver(Environment::fill);
        }
        if (bean instanceof Aware.OfResources aware) {
            aware.receiveResources(container.classLoader()::getResource);
        }
        if (bean instanceof Aware.OfPublisher aware) {
            aware.receivePublisher(context::publish);
        }
        if (bean instanceof Aware.OfMessages aware) {
            aware.receiveMessages(new ContextMessages());
        }
        if (bean instanceof Aware.OfStartupLog aware) {
            aware.receiveStartupLog(System.getLogger(Context.class.getName()));
        }
        if (bean instanceof Aware.OfContext aware) {
            aware.receiveContext(context);
        }
        return bean;
    }

    /** Looks the messages bean up only when a text is wanted, since that bean may not exist yet. */
    private final class ContextMessages implements Messages {
        @Override
        public String text(String key) {
            return container.contains(BEAN_NAME)
                    ? container.get(BEAN_NAME, Messages.class).text(key)
                    : key;
        }
    }
}
