package dev.beantck.app.internal.recording;

import dev.beantck.app.internal.recording.Event.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanFactoryPostProcessor;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.RootBeanDefinition;

/** The notes of a start-up in progress. Any thread may write to it. */
final class StartupNotes {

    private final DefaultListableBeanFactory factory;
    private final int givenDefinitions;
    private final Thread startingThread = Thread.currentThread();
    private final StepWatcher steps;
    private final FirstInChain first = new FirstInChain(this);
    private final BeanPostProcessor last = new LastInChain(this);

    private final ThreadNotes startingNotes = ThreadNotes.ofStartingThread();
    private final Map<Thread, ThreadNotes> otherNotes = new ConcurrentHashMap<>();
    private final Map<String, RootBeanDefinition> innerDefinitions = new ConcurrentHashMap<>();
    private final Map<String, Object> products = new ConcurrentHashMap<>();
    private final List<FactoryCall> factoryCalls = new ArrayList<>();
    private volatile List<BeanPostProcessor> chain = List.of();
    private boolean lastAdded;

    StartupNotes(DefaultListableBeanFactory factory) {
        this.factory = factory;
        this.givenDefinitions = factory.getBeanDefinitionCount();
        this.steps = new StepWatcher(factory, this);
    }

    void open() {
        factory.getBeanPostProcessors().add(0, first);
        steps.install();
    }

    Recording close(List<BeanFactoryPostProcessor> addedFactoryProcessors) {
        steps.uninstall();
        factory.getBeanPostProcessors().remove(last);
        first.retire();
        List<BeanPostProcessor> processors = new ArrayList<>(factory.getBeanPostProcessors());
        processors.remove(first);
        List<Life> lives = new ArrayList<>(startingNotes.lives());
        List<Event> events = new ArrayList<>(startingNotes.events());
        for (ThreadNotes other : otherNotes.values()) {
            lives.addAll(other.lives());
            events.addAll(other.events());
        }
        return new Recording(
                new FinalDefinitions(factory, List.of(factory.getBeanDefinitionNames()), givenDefinitions),
                lives,
                events,
                Map.copyOf(products),
                addedFactoryProcessors,
                List.copyOf(factoryCalls),
                processors,
                new Shutdown(factory));
    }

    void factoryProcessorCalled(FactoryCall call) {
        factoryCalls.add(call);
    }

    Life lookupBegan(String name) {
        // Not sooner: Spring counts the chain to warn of early beans, and is still appending to it.
        if (!lastAdded && isStartingThread() && factory.isConfigurationFrozen()) {
            factory.addBeanPostProcessor(last);
            lastAdded = true;
        }
        Life life = newLife(name, true);
        notes().underWay().push(life);
        return life;
    }

    void lookupEnded(Life life, boolean failed) {
        notes().underWay().removeFirstOccurrence(life);
        if (life.isSingleton() && factory.containsSingleton(life.name())) {
            // Not what left the chain: a proxy handed out early in a cycle never passes through it.
            life.exposed = factory.getSingleton(life.name());
        } else {
            life.failed = failed;
        }
        life.dependencies = factory.getDependenciesForBean(life.name());
        notes().add(Kind.FINISH, life);
    }

    void defined(String name, RootBeanDefinition definition) {
        Life life = notes().current(name);
        if (life != null) {
            life.definition = definition;
        } else {
            innerDefinitions.put(name, definition);
        }
    }

    void created(String name, Object bean) {
        noteCreation(notes().current(name), bean);
    }

    void initializing(String name, Object bean) {
        Life life = notes().current(name);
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
        notes().add(Kind.INITIALIZE, life);
        if (!life.wasLookedUp()) {
            notes().add(Kind.FINISH, life);
        }
    }

    /** The after-initialization chain runs for a bean, for a processor's stand-in for one, and for a product. */
    void enteredAfterChain(String name, Object bean) {
        Life life = notes().current(name);
        noteCreation(life, bean);
        if (life != null && !life.leftInitialization) {
            life.leftInitialization = true;
        } else {
            products.put(name, bean);
        }
    }

    void leftAfterChain(String name, Object result) {
        Life life = notes().current(name);
        if (products.replace(name, result) == null && life != null) {
            life.exposed = result;
        }
    }

    private void noteCreation(@Nullable Life life, Object bean) {
        if (life != null && life.instance() == null) {
            life.created(bean, factory.getDependenciesForBean(life.name()).length);
            notes().add(Kind.CREATE, life);
        }
    }

    private Life newLife(String name, boolean lookedUp) {
        Life asker = notes().underWay().peek();
        Life life = new Life(name, asker != null ? asker.stage() : currentStage(), lookedUp);
        if (asker != null) {
            asker.nest(life);
        }
        notes().lives().add(life);
        return life;
    }

    private StartupStage currentStage() {
        if (!isStartingThread()) {
            return StartupStage.BACKGROUND;
        }
        return factory.isConfigurationFrozen()
                ? StartupStage.SINGLETONS
                : new StartupStage(factoryCalls.size(), factory.getBeanPostProcessorCount());
    }

    private ThreadNotes notes() {
        return isStartingThread()
                ? startingNotes
                : otherNotes.computeIfAbsent(Thread.currentThread(), thread -> ThreadNotes.ofOtherThread());
    }

    private boolean isStartingThread() {
        return Thread.currentThread().equals(startingThread);
    }
}
