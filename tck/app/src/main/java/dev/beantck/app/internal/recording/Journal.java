package dev.beantck.app.internal.recording;

import dev.beantck.app.internal.recording.Event.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;

/** The notes of a start-up in progress. Any thread may write to it; no application code runs under its lock. */
final class Journal {

    private final DefaultListableBeanFactory factory;
    private final int givenDefinitions;
    private final Thread startingThread = Thread.currentThread();
    private final StepWatcher steps;
    private final FirstInChain first = new FirstInChain(this);
    private final BeanPostProcessor last = new LastInChain(this);

    private final Deque<Life> underWay = new ArrayDeque<>();
    private final Map<Thread, Deque<Life>> underWayElsewhere = new HashMap<>();
    private final Map<String, RootBeanDefinition> innerDefinitions = new HashMap<>();
    private final Map<String, Object> products = new HashMap<>();
    private final List<Life> lives = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private final List<FactoryCall> factoryCalls = new ArrayList<>();
    private List<BeanPostProcessor> chain = List.of();
    private boolean lastAdded;

    Journal(DefaultListableBeanFactory factory) {
        this.factory = factory;
        this.givenDefinitions = factory.getBeanDefinitionCount();
        this.steps = new StepWatcher(factory, this);
    }

    void open() {
        factory.getBeanPostProcessors().add(0, first);
        steps.install();
    }

    synchronized Recording close(List<BeanFactoryPostProcessor> addedFactoryProcessors) {
        steps.uninstall();
        factory.getBeanPostProcessors().remove(last);
        first.retire();
        for (int i = 0; i < lives.size(); i++) {
            noteSurvival(i);
        }
        List<BeanPostProcessor> processors = new ArrayList<>(factory.getBeanPostProcessors());
        processors.remove(first);
        return new Recording(
                new Definitions(factory, givenDefinitions),
                List.copyOf(lives),
                List.copyOf(events),
                Map.copyOf(products),
                addedFactoryProcessors,
                List.copyOf(factoryCalls),
                processors,
                new Shutdown(factory));
    }

    synchronized void factoryProcessorCalled(FactoryCall call) {
        factoryCalls.add(call);
    }

    synchronized Life lookupBegan(String name) {
        // Not sooner: Spring counts the chain to warn of early beans, and is still appending to it.
        if (!lastAdded && factory.isConfigurationFrozen()) {
            factory.addBeanPostProcessor(last);
            lastAdded = true;
        }
        Life life = newLife(name, true);
        stack().push(life);
        return life;
    }

    synchronized void lookupEnded(Life life, boolean failed) {
        stack().remove(life);
        life.failed = failed;
        life.dependencies = factory.getDependenciesForBean(life.name());
        events.add(new Event(Kind.FINISH, life));
    }

    synchronized void defined(String name, RootBeanDefinition definition) {
        Life life = current(name);
        if (life != null) {
            life.definition = definition;
        } else {
            innerDefinitions.put(name, definition);
        }
    }

    synchronized void created(String name, Object bean) {
        noteCreation(current(name), bean);
    }

    synchronized void initializing(String name, Object bean) {
        Life life = current(name);
        noteCreation(life, bean); // Spring announces no instantiation for a record.
        if (life == null || life.wasInitialized()) {
            life = newLife(name, false);
            life.created(bean, 0);
            life.definition = innerDefinitions.get(name);
        } else if (life.definition == null) {
            // Spring shows a definition to processors only for its first instance.
            life.definition = (RootBeanDefinition) factory.getMergedBeanDefinition(name);
        }
        if (chain.size() != factory.getBeanPostProcessorCount()) {
            chain = List.copyOf(factory.getBeanPostProcessors());
        }
        life.initializing(chain, factory.getDependenciesForBean(name).length);
        events.add(new Event(Kind.INITIALIZE, life));
        if (!life.wasLookedUp()) {
            events.add(new Event(Kind.FINISH, life));
        }
    }

    /** The after-initialization chain runs for a bean, for a processor's stand-in for one, and for a product. */
    synchronized void enteredAfterChain(String name, Object bean) {
        Life life = current(name);
        noteCreation(life, bean);
        if (life != null && !life.leftInitialization) {
            life.leftInitialization = true;
        } else {
            products.put(name, bean);
        }
    }

    synchronized void leftAfterChain(String name, Object result) {
        Life life = current(name);
        if (products.replace(name, result) == null && life != null) {
            life.exposed = result;
        }
    }

    private void noteSurvival(int index) {
        Life life = lives.get(index);
        Object singleton = life.isSingleton() ? factory.getSingleton(life.name()) : null;
        // The two differ for a proxy handed out early in a cycle, and for a bean that was made again.
        if (singleton != null && (singleton == life.exposed() || (!life.failed && !wasMadeAgain(index)))) {
            life.exposed = singleton;
            life.survived = true;
        }
    }

    private boolean wasMadeAgain(int index) {
        String name = lives.get(index).name();
        return lives.subList(index + 1, lives.size()).stream()
                .anyMatch(later -> later.isSingleton() && later.name().equals(name));
    }

    private void noteCreation(@Nullable Life life, Object bean) {
        if (life != null && life.instance() == null) {
            life.created(bean, factory.getDependenciesForBean(life.name()).length);
            events.add(new Event(Kind.CREATE, life));
        }
    }

    private Life newLife(String name, boolean lookedUp) {
        Life asker = stack().peek();
        Life life = new Life(name, asker != null ? asker.stage() : currentStage(), lookedUp);
        if (asker != null) {
            asker.nest(life);
        }
        lives.add(life);
        return life;
    }

    private Stage currentStage() {
        if (!Thread.currentThread().equals(startingThread)) {
            return Stage.BACKGROUND;
        }
        return factory.isConfigurationFrozen()
                ? Stage.SINGLETONS
                : new Stage(factoryCalls.size(), factory.getBeanPostProcessorCount());
    }

    private @Nullable Life current(String name) {
        Life life = stack().peek();
        return life != null && life.name().equals(name) ? life : null;
    }

    private Deque<Life> stack() {
        Thread thread = Thread.currentThread();
        return thread.equals(startingThread)
                ? underWay
                : underWayElsewhere.computeIfAbsent(thread, other -> new ArrayDeque<>());
    }
}
