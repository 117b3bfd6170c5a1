package dev.beantck.toys;

import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A container with interfaces of its own. They have the odd shapes that real ones have. */
public final class Mini {

    /** Empty: the hooks are on other interfaces. */
    public interface Processor {}

    public interface Creating extends Processor {
        Object instead(String name, Class<?> type) throws Exception;

        boolean wires(String name, Object bean);

        /** No hook. */
        String describe();
    }

    public interface Initializing extends Processor {
        <T> T before(String name, T bean) throws IOException;

        Object after(String name, Object bean);
    }

    public interface Observer extends Processor {
        void closing(Object bean);
    }

    public interface Receiver<T> {
        void receive(T value);
    }

    public interface NameReceiver extends Receiver<String> {}

    public abstract static class Startable {
        protected abstract void started() throws Exception;
    }

    public interface Ready {
        void allReady();
    }

    @Retention(RetentionPolicy.RUNTIME)
    public @interface Rank {
        int position();
    }

    @Retention(RetentionPolicy.RUNTIME)
    public @interface OnStart {}

    @Retention(RetentionPolicy.RUNTIME)
    public @interface OnStop {}

    private record Plan(Class<?> type, Map<String, String> fields) {}

    private final Map<String, Plan> plans = new LinkedHashMap<>();
    private final Map<String, Object> beans = new HashMap<>();
    private final Deque<Object> newestFirst = new ArrayDeque<>();
    private final List<Object> processors = new ArrayList<>();

    void define(String name, Class<?> type, Map<String, String> fields) {
        plans.put(name, new Plan(type, fields));
    }

    void start() throws Exception {
        List<Object> found = new ArrayList<>();
        for (String name : plans.keySet()) {
            if (Processor.class.isAssignableFrom(plans.get(name).type())) {
                found.add(get(name));
            }
        }
        found.stream().sorted(Comparator.comparingLong(Mini::rankOf)).forEach(processors::add);
        List<Object> all = new ArrayList<>();
        for (String name : plans.keySet()) {
            all.add(get(name));
        }
        only(Ready.class, all).forEach(Ready::allReady);
    }

    Object get(String name) throws Exception {
        if (!beans.containsKey(name)) {
            beans.put(name, create(name, plans.get(name)));
        }
        return beans.get(name);
    }

    void close() throws Exception {
        while (!newestFirst.isEmpty()) {
            Object bean = newestFirst.pop();
            only(Observer.class, processors).forEach(observer -> observer.closing(bean));
            call(OnStop.class, bean);
            if (bean instanceof AutoCloseable closeable) {
                closeable.close();
            }
        }
    }

    private Object create(String name, Plan plan) throws Exception {
        for (Creating processor : only(Creating.class, processors)) {
            Object other = processor.instead(name, plan.type());
            if (other != null) {
                return finish(name, other);
            }
        }
        Object bean = plan.type().getConstructor().newInstance();
        beans.put(name, bean);
        if (only(Creating.class, processors).stream().allMatch(processor -> processor.wires(name, bean))) {
            for (Map.Entry<String, String> field : plan.fields().entrySet()) {
                plan.type().getField(field.getKey()).set(bean, get(field.getValue()));
            }
        }
        Object initialized = initialize(name, bean);
        newestFirst.push(bean);
        return finish(name, initialized);
    }

    private Object initialize(String name, Object raw) throws Exception {
        if (raw instanceof NameReceiver receiver) {
            receiver.receive(name);
        }
        Object bean = raw;
        for (Initializing processor : only(Initializing.class, processors)) {
            bean = Objects.requireNonNullElse(processor.before(name, bean), bean);
        }
        call(OnStart.class, bean);
        if (bean instanceof Startable startable) {
            startable.started();
        }
        return bean;
    }

    private Object finish(String name, Object initialized) {
        Object bean = initialized;
        for (Initializing processor : only(Initializing.class, processors)) {
            Object answer = processor.after(name, bean);
            if (answer == null) {
                break;
            }
            bean = answer;
        }
        return bean;
    }

    static void call(Class<? extends Annotation> annotation, Object bean) throws ReflectiveOperationException {
        for (Method method : bean.getClass().getMethods()) {
            if (method.isAnnotationPresent(annotation)) {
                method.invoke(bean);
            }
        }
    }

    private static long rankOf(Object processor) {
        Rank rank = processor.getClass().getAnnotation(Rank.class);
        return rank == null ? Long.MAX_VALUE : rank.position();
    }

    private static <T> List<T> only(Class<T> type, List<Object> objects) {
        return objects.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
