package dev.beantck.reference.internal.state;

import dev.beantck.reference.processor.BeanProcessor;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The chain of bean processors. A pass uses the chain as it was when the pass began. */
public final class Processors {
    private final List<BeanProcessor> chain = new CopyOnWriteArrayList<>();

    /** Puts the processors last, moving those that are in the chain already. One that is listed twice runs twice. */
    public synchronized void add(List<BeanProcessor> processors) {
        chain.removeAll(processors);
        chain.addAll(processors);
    }

    public void remove(BeanProcessor processor) {
        chain.remove(processor);
    }

    public int size() {
        return chain.size();
    }

    public <P> List<P> ofKind(Class<P> kind) {
        return chain.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Asks the processors of a kind in turn until one answers. */
    public <P, A> @Nullable A firstAnswer(Class<P> kind, Function<P, @Nullable A> question) {
        for (P processor : ofKind(kind)) {
            A answer = question.apply(processor);
            if (answer != null) {
                return answer;
            }
        }
        return null;
    }

    public Object beforeInit(Object bean, String name) {
        return pass(bean, (processor, current) -> processor.beforeInit(current, name));
    }

    public Object afterInit(Object bean, String name) {
        return pass(bean, (processor, current) -> processor.afterInit(current, name));
    }

    private Object pass(Object bean, BiFunction<BeanProcessor, Object, @Nullable Object> call) {
        Object current = bean;
        for (BeanProcessor processor : chain) {
            Object answer = call.apply(processor, current);
            if (answer == null) {
                break;
            }
            current = answer;
        }
        return current;
    }
}
