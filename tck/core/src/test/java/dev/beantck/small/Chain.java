package dev.beantck.small;

import static dev.beantck.small.Fault.*;

import dev.beantck.small.Api.InstantiationProcessor;
import dev.beantck.small.Api.Processor;
import dev.beantck.small.Api.Values;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The processors, and how their answers combine. */
final class Chain {
    /** What a phase made of a bean, and whether a null ended it. */
    record Passage(Object bean, boolean cutShort) {}

    private final Set<Fault> faults;
    private final List<Processor> processors = new ArrayList<>();
    private int detected;

    Chain(Set<Fault> faults) {
        this.faults = faults;
    }

    void add(Processor processor) {
        processors.remove(processor);
        processors.add(processor);
    }

    void addDetected(Processor processor) {
        processors.add(faults.contains(ADDED_PROCESSORS_LAST) ? detected++ : processors.size(), processor);
    }

    Passage beforeInit(Object bean, String name) {
        Passage passage = pass(
                bean,
                List.copyOf(processors),
                (processor, current) -> processor.beforeInit(current, shown(name, bean)),
                BEFORE_INIT_PASSES_ORIGINAL_ON,
                BEFORE_INIT_GOES_ON_AFTER_NULL);
        return faults.contains(BEFORE_INIT_RESULT_IGNORED) ? new Passage(bean, passage.cutShort()) : passage;
    }

    Object afterInit(Object bean, String name) {
        List<Processor> order = new ArrayList<>(processors);
        if (faults.contains(AFTER_INIT_RUNS_BACKWARDS)) {
            Collections.reverse(order);
        }
        Passage passage = pass(
                bean,
                order,
                (processor, current) -> processor.afterInit(current, shown(name, bean)),
                AFTER_INIT_PASSES_ORIGINAL_ON,
                AFTER_INIT_GOES_ON_AFTER_NULL);
        return faults.contains(AFTER_INIT_RESULT_IGNORED) ? bean : passage.bean();
    }

    @Nullable
    Object beforeInstantiation(Class<?> type, String name) {
        Object found = null;
        for (InstantiationProcessor processor : aroundInstantiation()) {
            if (found == null || faults.contains(LAST_SHORTCUT_WINS)) {
                Object answer = processor.beforeInstantiation(type, name);
                found = answer == null ? found : answer;
            }
        }
        return faults.contains(SHORTCUT_IGNORED) ? null : found;
    }

    boolean afterInstantiation(Object bean, String name) {
        boolean allowed = true;
        for (InstantiationProcessor processor : aroundInstantiation()) {
            if (allowed || faults.contains(VETO_ASKS_THE_REST)) {
                allowed &= processor.afterInstantiation(bean, name);
            }
        }
        return allowed || faults.contains(VETO_IGNORED);
    }

    Values properties(Values defined, Object bean, String name) {
        Values values = defined;
        for (InstantiationProcessor processor : aroundInstantiation()) {
            values = processor.properties(values, bean, name);
            if (values == null) {
                return new Values(Collections.emptyMap());
            }
        }
        return faults.contains(CHANGED_PROPERTIES_IGNORED) ? defined : values;
    }

    Object earlyReference(Object bean, String name) {
        Object reference = bean;
        for (InstantiationProcessor processor : aroundInstantiation()) {
            reference = processor.earlyReference(reference, name);
        }
        return faults.contains(EARLY_REFERENCE_IGNORED) ? bean : reference;
    }

    private Passage pass(
            Object original,
            List<Processor> order,
            BiFunction<Processor, Object, @Nullable Object> hook,
            Fault passesOriginalOn,
            Fault goesOnAfterNull) {
        Object current = original;
        for (Processor processor : order) {
            Object answer = ask(processor, faults.contains(passesOriginalOn) ? original : current, hook);
            if (answer != null) {
                current = answer;
            } else if (faults.contains(NULL_IS_REFUSED)) {
                throw new IllegalStateException("A processor returned null");
            } else if (!faults.contains(goesOnAfterNull)) {
                return new Passage(faults.contains(NULL_RESTORES_ORIGINAL) ? original : current, true);
            }
        }
        return new Passage(current, false);
    }

    private @Nullable Object ask(
            Processor processor, Object bean, BiFunction<Processor, Object, @Nullable Object> hook) {
        try {
            if (faults.contains(PROCESSORS_CALLED_TWICE)) {
                Object unused = hook.apply(processor, bean);
            }
            return hook.apply(processor, bean);
        } catch (RuntimeException e) {
            if (faults.contains(PROCESSOR_EXCEPTION_SWALLOWED)) {
                return bean;
            }
            throw e;
        }
    }

    private String shown(String name, Object bean) {
        return faults.contains(CLASS_NAME_FOR_BEAN_NAME) ? bean.getClass().getName() : name;
    }

    private List<InstantiationProcessor> aroundInstantiation() {
        return processors.stream()
                .filter(InstantiationProcessor.class::isInstance)
                .map(InstantiationProcessor.class::cast)
                .toList();
    }
}
