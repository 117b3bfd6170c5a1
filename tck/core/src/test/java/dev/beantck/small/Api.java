package dev.beantck.small;

import static java.lang.annotation.RetentionPolicy.RUNTIME;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What beans see of the small container. Each {@link Size} offers only a part of it. */
public final class Api {
    private Api() {}

    public interface Processor {
        @Nullable
        Object beforeInit(Object bean, String name);

        @Nullable
        Object afterInit(Object bean, String name);
    }

    public interface InstantiationProcessor extends Processor {
        @Nullable
        Object beforeInstantiation(Class<?> type, String name);

        boolean afterInstantiation(Object bean, String name);

        @Nullable
        Values properties(Values values, Object bean, String name);

        Object earlyReference(Object bean, String name);
    }

    /** From each property to its object, or to the name of a bean. */
    public record Values(Map<String, Object> byProperty) {}

    public interface FactoryProcessor {
        void process(SmallContainer container);
    }

    public interface ContainerAware {
        void setContainer(SmallContainer container);
    }

    public interface Initializing {
        void init() throws Exception;
    }

    public interface Disposable {
        void dispose() throws Exception;
    }

    public interface Factory {
        @Nullable
        Object make() throws Exception;

        @Nullable
        Class<?> madeType();

        boolean makesOne();
    }

    public interface Listener {
        void hear(Object event);
    }

    public record Refreshed() {}

    public record Closed() {}

    @Retention(RUNTIME)
    public @interface Component {
        String value();
    }

    @Retention(RUNTIME)
    public @interface Order {
        int value();
    }

    @Retention(RUNTIME)
    @Target({ElementType.FIELD, ElementType.PARAMETER})
    public @interface Inject {
        /** The name of the bean. */
        String value();
    }

    @Retention(RUNTIME)
    public @interface OnInit {}

    @Retention(RUNTIME)
    public @interface OnClose {}
}
