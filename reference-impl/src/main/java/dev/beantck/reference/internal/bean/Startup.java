package dev.beantck.reference.internal.bean;

import dev.beantck.reference.ContainerException.InCreation;
import dev.beantck.reference.Definition;
import dev.beantck.reference.Recipe;
import dev.beantck.reference.callback.SingletonsReady;
import dev.beantck.reference.callback.SmartFactoryBean;
import dev.beantck.reference.internal.state.Blueprint;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** Creates the eager singletons in definition order, some of them in the background. */
final class Startup {
    private final BeanContainer container;
    private final Map<String, CompletableFuture<Void>> background = new ConcurrentHashMap<>();
    /** For each thread that takes part in the start-up, whether it works in the background. */
    private final Map<Thread, Boolean> inBackground = new ConcurrentHashMap<>();

    private volatile @Nullable Executor executor;

    Startup(BeanContainer container) {
        this.container = container;
    }

    void use(Executor executor) {
        this.executor = executor;
    }

    void run() {
        List<String> names = container.definitions.names();
        List<CompletableFuture<Void>> awaited = new ArrayList<>();
        as(false, () -> names.forEach(name -> begin(container.definitions.blueprint(name), awaited)));
        awaited.forEach(Startup::await);
        for (String name : names) {
            if (container.singletons.peek(name) instanceof SingletonsReady bean) {
                bean.singletonsReady();
            }
        }
    }

    private void begin(Blueprint blueprint, List<CompletableFuture<Void>> awaited) {
        if (blueprint.isAbstract() || !blueprint.isSingleton()) {
            return;
        }
        String name = blueprint.name();
        boolean eager = !blueprint.definition().lazy();
        if (isForBackground(blueprint)) {
            blueprint.definition().dependsOn().forEach(container::get);
            if (blueprint.definition().recipe() instanceof Recipe.InstanceMethod method) {
                container.get(method.owner());
            }
            var creation = CompletableFuture.runAsync(() -> as(true, () -> create(name)), executor);
            background.put(name, creation);
            if (eager) {
                awaited.add(creation);
            }
        } else if (eager) {
            try {
                create(name);
            } catch (InCreation leftForLater) {
                // Only the bean that noticed a cycle throws this unwrapped. The next request for it tries again.
            }
        }
    }

    private void create(String name) {
        String own = container.types.ownName(name);
        Object bean = container.get(own);
        if (!own.equals(name) && bean instanceof SmartFactoryBean<?> factory && factory.isEager()) {
            container.get(name);
        }
    }

    /** Lets a request wait for a bean that was handed to the background, even if no thread has taken it up yet. */
    void awaitBackground(String name) {
        CompletableFuture<Void> creation = background.get(name);
        if (creation != null && !inBackground.getOrDefault(Thread.currentThread(), false)) {
            await(creation);
        }
    }

    /** During start-up, neither kind of thread may create a singleton that is meant for the other. */
    void checkThread(Blueprint blueprint) {
        Boolean actual = inBackground.get(Thread.currentThread());
        if (actual != null && actual != isForBackground(blueprint)) {
            throw new InCreation(blueprint.name(), "it is meant for another thread; name it in depends-on");
        }
    }

    private boolean isForBackground(Blueprint blueprint) {
        return executor != null && blueprint.definition().has(Definition.Flag.BACKGROUND);
    }

    private void as(boolean backgroundThread, Runnable work) {
        Boolean before = inBackground.put(Thread.currentThread(), backgroundThread);
        try {
            work.run();
        } finally {
            inBackground.compute(Thread.currentThread(), (thread, now) -> before);
        }
    }

    private static void await(CompletableFuture<Void> creation) {
        try {
            creation.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
