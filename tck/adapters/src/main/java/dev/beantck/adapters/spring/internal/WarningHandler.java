package dev.beantck.adapters.spring.internal;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes what Spring logs through {@code java.util.logging} on a scenario's threads. What it logs on any other thread
 * goes where it would have gone.
 */
public final class WarningHandler extends Handler {
    private static final String SPRING = "org.springframework";
    private static final InheritableThreadLocal<@Nullable Consumer<String>> LISTENER = new InheritableThreadLocal<>();

    /** Held here because the logging system forgets a logger, handlers and all, that nobody refers to. */
    private static final Map<String, Logger> TAPPED = new ConcurrentHashMap<>();

    static {
        Stream.of(SPRING, "org.hibernate.validator", WarningHandler.class.getPackageName())
                .forEach(WarningHandler::tap);
    }

    private final boolean passesOn;

    private WarningHandler(boolean passesOn) {
        this.passesOn = passesOn;
    }

    /** Gives the simple name of each logger that warns on this thread, or on one that it starts. */
    public static void listen(Consumer<String> listener) {
        LISTENER.set(listener);
    }

    /** False where another logging library on the class path takes Spring's log. */
    static boolean hearsSpring(AvailableTypes types) {
        AtomicBoolean heard = new AtomicBoolean();
        listen(logger -> heard.set(true));
        try {
            Optional<Class<?>> context = types.find(".context.support.GenericApplicationContext");
            if (context.isPresent()) {
                warnAs(context.get().getConstructor().newInstance());
            }
        } catch (ReflectiveOperationException noLoggerInReach) {
            return false;
        } finally {
            LISTENER.remove();
        }
        return heard.get();
    }

    /** Through the context's own logger, since a fork may have another logging API than Spring. */
    private static void warnAs(Object context) throws ReflectiveOperationException {
        for (Class<?> type = context.getClass(); type != null; type = type.getSuperclass()) {
            for (Field logger : type.getDeclaredFields()) {
                Optional<Method> warn = Stream.of(logger.getType().getMethods())
                        .filter(method -> method.getName().equals("warn")
                                && method.getParameterCount() == 1
                                && method.getParameterTypes()[0].isAssignableFrom(String.class))
                        .findFirst();
                if (warn.isPresent()) {
                    logger.setAccessible(true);
                    warn.get().invoke(logger.get(context), "beantck checks whether it can hear this log");
                    return;
                }
            }
        }
    }

    /** Spring's classes log under the name of their subclass, which may be anywhere. */
    public static void tap(String loggerName) {
        TAPPED.computeIfAbsent(loggerName, WarningHandler::tapped);
    }

    private static Logger tapped(String name) {
        Logger logger = Logger.getLogger(name);
        logger.addHandler(new WarningHandler(logger.getUseParentHandlers()));
        logger.setUseParentHandlers(false);
        return logger;
    }

    @Override
    public void publish(LogRecord record) {
        Consumer<String> listener = LISTENER.get();
        if (listener == null) {
            Stream.of(Logger.getLogger("").getHandlers())
                    .filter(handler -> passesOn)
                    .forEach(handler -> handler.publish(record));
        } else if (record.getLevel().intValue() >= Level.WARNING.intValue()) {
            String name = record.getLoggerName();
            listener.accept(name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1));
        }
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
