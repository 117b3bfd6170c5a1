package dev.beantck.app.internal.trace;

import dev.beantck.app.internal.recording.FactoryCall;
import dev.beantck.app.internal.recording.Life;
import dev.beantck.app.internal.recording.Recording;
import dev.beantck.app.internal.recording.StartupRecorder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.BeanDefinitionRegistryPostProcessor;
import org.springframework.beans.factory.support.MergedBeanDefinitionPostProcessor;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.AnnotationAwareOrderComparator;

/** The application's processors in the order they are called, among the few of Spring's whose place matters to them. */
final class ProcessorOrder {

    /** Named by job, so that Spring may exchange the class that does it. */
    private static final Map<String, String> LANDMARKS = Map.of(
            "ConfigurationClassPostProcessor", "@Configuration",
            "PlaceholderConfigurerSupport", "placeholders",
            "AutowiredAnnotationBeanPostProcessor", "@Autowired",
            "CommonAnnotationBeanPostProcessor", "@PostConstruct",
            "ConfigurationPropertiesBindingPostProcessor", "@ConfigurationProperties",
            "AbstractAutoProxyCreator", "auto-proxying",
            "AsyncAnnotationBeanPostProcessor", "@Async",
            "ScheduledAnnotationBeanPostProcessor", "@Scheduled",
            "MethodValidationPostProcessor", "@Validated");

    private static final List<Class<?>> SORTED_APART =
            List.of(Ordered.class, MergedBeanDefinitionPostProcessor.class, BeanDefinitionRegistryPostProcessor.class);

    private final Recording recording;
    private final OwnBeans own;
    private final DefinitionOrder definitions;
    private final boolean exact;
    private final IdentityHashMap<Object, Life> beans = new IdentityHashMap<>();
    private final List<Object> chain;

    ProcessorOrder(Recording recording, OwnBeans own, DefinitionOrder definitions, boolean exact) {
        this.recording = recording;
        this.own = own;
        this.definitions = definitions;
        this.exact = exact;
        recording.lives().stream().filter(ProcessorOrder::isProcessor).forEach(life -> beans.put(life.exposed(), life));
        this.chain = shown(recording.chain());
    }

    static boolean isProcessor(Life life) {
        return life.instance() instanceof BeanPostProcessor || life.instance() instanceof BeanFactoryPostProcessor;
    }

    Stream<String> beanProcessors() {
        return labels(chain.stream());
    }

    Stream<String> missedBy(Life life) {
        return labels(chain.stream().filter(processor -> !life.chain().contains(processor)));
    }

    Stream<String> factoryProcessors(boolean registryPhase) {
        List<Object> candidates = new ArrayList<>(recording.addedFactoryProcessors());
        List<Object> called = new ArrayList<>();
        if (registryPhase) {
            // Spring reports no step for these. They come first.
            candidates.stream()
                    .filter(BeanDefinitionRegistryPostProcessor.class::isInstance)
                    .forEach(called::add);
            candidates.clear();
        }
        recording.lives().stream()
                .map(Life::exposed)
                .filter(BeanFactoryPostProcessor.class::isInstance)
                .forEach(candidates::add);
        for (FactoryCall call : recording.factoryCalls()) {
            if (call.registryPhase() == registryPhase) {
                String text = call.processor().get();
                candidates.stream()
                        .filter(candidate -> Objects.equals(candidate.toString(), text) && !called.contains(candidate))
                        .findFirst()
                        .ifPresent(called::add);
            }
        }
        return labels(shown(called).stream());
    }

    /** Sorts each run of scanned processors that only the file system kept apart. */
    private List<Object> shown(List<?> processors) {
        List<Object> shown = new ArrayList<>(processors);
        shown.removeIf(processor -> label(processor).isEmpty());
        for (int start = 0, end = 1; !exact && start < shown.size(); start = end++) {
            while (end < shown.size() && tie(shown.get(start), shown.get(end))) {
                end++;
            }
            shown.subList(start, end).sort(Comparator.comparing(this::beanName, definitions));
        }
        return shown;
    }

    private boolean tie(Object one, Object other) {
        Life first = beans.get(one);
        Life second = beans.get(other);
        return first != null
                && second != null
                && Stream.of(first, second)
                        .allMatch(life -> definitions.origin(life.name()).isPresent())
                && first.stage().equals(second.stage())
                && AnnotationAwareOrderComparator.INSTANCE.compare(one, other) == 0
                && SORTED_APART.stream().allMatch(type -> type.isInstance(one) == type.isInstance(other));
    }

    private String beanName(Object processor) {
        Life life = beans.get(processor);
        return life == null ? "" : life.name();
    }

    private Stream<String> labels(Stream<Object> processors) {
        return processors.flatMap(processor -> label(processor).stream());
    }

    private Optional<String> label(Object processor) {
        Life life = beans.get(processor);
        if (life != null && own.contains(life)) {
            return Optional.of(StableNames.of(life));
        }
        if (own.containsClassOf(processor) && !(processor instanceof StartupRecorder)) {
            return Optional.of(StableNames.unnamed(processor));
        }
        return Stream.<Class<?>>iterate(processor.getClass(), Objects::nonNull, Class::getSuperclass)
                .flatMap(type -> Stream.ofNullable(LANDMARKS.get(type.getSimpleName())))
                .findFirst()
                .map(job -> "(Spring: " + job + ")");
    }
}
