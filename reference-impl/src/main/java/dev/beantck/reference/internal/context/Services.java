package dev.beantck.reference.internal.context;

import dev.beantck.reference.callback.Listener;
import dev.beantck.reference.internal.reflect.Conversion;
import dev.beantck.reference.service.Background;
import dev.beantck.reference.service.Converter;
import dev.beantck.reference.service.Messages;
import dev.beantck.reference.service.Multicaster;
import java.util.List;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** The parts of a context that beans of fixed names may supply. It stands for the messages before they exist. */
public final class Services implements Messages {
    private final DeclaredBeans beans;
    private final Conversion conversion;
    private volatile Messages messages = new Messages() {};
    private volatile Multicaster multicaster = new Multicaster() {};
    private volatile @Nullable Executor executor;

    public Services(DeclaredBeans beans, Conversion conversion) {
        this.beans = beans;
        this.conversion = conversion;
    }

    @Override
    public String text(String key) {
        return messages.text(key);
    }

    void createMessagesAndMulticaster() {
        messages = beans.serviceOr(Messages.BEAN_NAME, Messages.class, messages);
        multicaster = beans.serviceOr(Multicaster.BEAN_NAME, Multicaster.class, multicaster);
    }

    void createExecutorAndConverter() {
        executor = beans.service(Background.BEAN_NAME, Executor.class).orElse(null);
        beans.service(Converter.BEAN_NAME, Converter.class).ifPresent(conversion::use);
    }

    @Nullable
    Executor executor() {
        return executor;
    }

    void multicast(Object event, List<Listener> listeners) {
        multicaster.deliver(event, listeners);
    }
}
