package dev.beantck.adapters.spring.internal;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.commons.logging.LogFactory;
import org.jspecify.annotations.Nullable;

/**
 * Takes what Spring logs through {@code java.util.logging} on a scenario's threads. What it logs on any other thread
 * goes where it would have gone.
 */
final class WarningHandler extends Handler {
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
    static void listen(Consumer<String> listener) {
        LISTENER.set(listener);
    }

    /** False where another logging library on the class path takes Spring's log. */
    static boolean hearsSpring() {
        AtomicBoolean heard = new AtomicBoolean();
        listen(logger -> heard.set(true));
        try {
            LogFactory.getLog(SPRING).warn("beantck checks whether it can hear this log");
        } finally {
            LISTENER.remove();
        }
        return heard.get();
    }

    /** Spring's classes log under the name of their subclass, which may be anywhere. */
    static void tap(String loggerName) {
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
