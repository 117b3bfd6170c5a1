package dev.beantck.app.internal.trace;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.beantck.app.internal.recording.Life;
import dev.beantck.app.internal.recording.Recording;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.aop.framework.Advised;
import org.springframework.aop.interceptor.ExposeInvocationInterceptor;
import org.springframework.aop.support.AopUtils;
import org.springframework.beans.factory.DisposableBean;
import org.springframework.beans.factory.FactoryBean;
import org.springframework.beans.factory.support.RootBeanDefinition;

/** What is true of the application's beans apart from their order. */
record BeanFacts(Recording recording, OwnBeans own) {

    Stream<String> wrapped() {
        return sorted(own.lives().flatMap(life -> Stream.concat(wrapper(life), product(life))));
    }

    Stream<String> early(ProcessorOrder processors) {
        // Every processor misses those that come after it, and Spring does not warn of that either.
        return sorted(initialized()
                .filter(life -> !ProcessorOrder.isProcessor(life))
                .flatMap(life -> processors
                        .missedBy(life)
                        .map(missed -> "early " + StableNames.of(life) + ": missed " + missed)));
    }

    Stream<String> ignored() {
        return sorted(initialized()
                .filter(life -> life.definition() != null)
                .flatMap(life -> Arrays.stream(LifecycleAnnotation.values())
                        .flatMap(callbacks -> callbacks.ignored(life))
                        .map(method -> "ignored " + StableNames.of(life) + ": " + method + " is never called")));
    }

    Stream<String> initializedTwice() {
        Stream<String> instances =
                initialized().filter(Life::isSingleton).collect(groupingBy(StableNames::of)).entrySet().stream()
                        .filter(same -> same.getValue().size() > 1)
                        .map(same -> "initialized twice " + same.getKey() + ": "
                                + same.getValue().size() + " instances");
        Stream<String> objects =
                initialized().collect(groupingBy(Life::instance, IdentityHashMap::new, toList())).values().stream()
                        .filter(same -> same.size() > 1)
                        .map(same -> "initialized twice "
                                + same.stream()
                                        .map(StableNames::of)
                                        .distinct()
                                        .sorted()
                                        .collect(joining(", ")) + ": one object, " + same.size() + " times");
        return sorted(Stream.concat(instances, objects));
    }

    Stream<String> neverDestroyed(Set<String> destroyed) {
        return sorted(initialized()
                .filter(Life::wasLookedUp)
                .flatMap(life -> whyNeverDestroyed(life, destroyed)
                        .map(why -> "never destroyed " + StableNames.of(life) + ": " + why)));
    }

    private Stream<String> whyNeverDestroyed(Life life, Set<String> destroyed) {
        RootBeanDefinition definition = life.definition();
        boolean wantsDestruction =
                life.instance() instanceof DisposableBean || LifecycleAnnotation.PRE_DESTROY.areDeclaredBy(life);
        if (life.failed()) {
            return Stream.of("an initialized instance was dropped");
        }
        if (definition != null
                && definition.isPrototype()
                && (wantsDestruction || life.instance() instanceof AutoCloseable)) {
            return Stream.of("it is a prototype");
        }
        boolean isIgnored =
                LifecycleAnnotation.PRE_DESTROY.ignored(life).findAny().isPresent();
        return life.isSingleton() && isIgnored && !destroyed.contains(life.name())
                ? Stream.of("Spring does not see its destroy method")
                : Stream.empty();
    }

    private static Stream<String> wrapper(Life life) {
        Object exposed = life.exposed();
        return exposed == null || life.failed() || (exposed == life.instance() && !isStandIn(life))
                ? Stream.empty()
                : Stream.of("wrapped " + StableNames.of(life) + ": " + (isSameClass(exposed, life) ? "another " : "")
                        + kindOf(exposed) + adviceOf(exposed));
    }

    private Stream<String> product(Life life) {
        Object product = recording.products().get(life.name());
        if (life.instance() instanceof FactoryBean<?> factory && product != null && AopUtils.isAopProxy(product)) {
            // The advice inside a library's proxy is that library's business, and changes with its releases.
            String advice = own.containsClassOf(factory) ? adviceOf(product) : "";
            return Stream.of("wrapped product of " + StableNames.of(life) + ": " + kindOf(product) + advice);
        }
        return Stream.empty();
    }

    /** A processor supplied the object before Spring made one, so the definition was never processed. */
    private static boolean isStandIn(Life life) {
        return !life.wasInitialized() && life.definition() == null;
    }

    private static boolean isSameClass(Object exposed, Life life) {
        Object instance = life.instance();
        return instance != null && instance != exposed && instance.getClass() == exposed.getClass();
    }

    private static String kindOf(Object wrapper) {
        return AopUtils.isCglibProxy(wrapper) ? "class proxy" : StableNames.of(wrapper.getClass());
    }

    private static String adviceOf(Object wrapper) {
        if (AopUtils.isAopProxy(wrapper) && wrapper instanceof Advised advised) {
            String advice = Arrays.stream(advised.getAdvisors())
                    .map(advisor -> advisor.getAdvice().getClass())
                    .filter(type -> type != ExposeInvocationInterceptor.class)
                    .map(StableNames::of)
                    .collect(joining(", "));
            return advice.isEmpty() ? "" : " with " + advice;
        }
        return "";
    }

    private Stream<Life> initialized() {
        return own.lives().filter(Life::wasInitialized);
    }

    private static Stream<String> sorted(Stream<String> lines) {
        return lines.distinct().sorted();
    }
}
