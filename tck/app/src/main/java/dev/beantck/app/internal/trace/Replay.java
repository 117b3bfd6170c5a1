package dev.beantck.app.internal.trace;

import dev.beantck.app.internal.recording.Event;
import dev.beantck.app.internal.recording.Event.Kind;
import dev.beantck.app.internal.recording.Life;
import dev.beantck.app.internal.recording.Life.Phase;
import dev.beantck.app.internal.recording.StartupStage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.beans.factory.support.RootBeanDefinition;

/** Lists one stage's events again: the beans in {@link DefinitionOrder}, each around what it was seen to ask for. */
final class Replay {

    private final OwnBeans own;
    private final Comparator<Life> byDefinition;
    private final Set<Event> happened;
    private final Map<String, Life> singletons = new HashMap<>();
    private final Set<Life> visited = new HashSet<>();
    private final List<Event> events = new ArrayList<>();

    Replay(List<Event> stage, OwnBeans own, DefinitionOrder definitions) {
        this.own = own;
        this.byDefinition = Comparator.comparing(Life::name, definitions);
        this.happened = new HashSet<>(stage);
        List<Life> lives = livesOf(stage).stream().sorted(byDefinition).toList();
        lives.stream().filter(Life::isSingleton).forEach(life -> singletons.put(life.name(), life));

        Set<Life> askedFor = new HashSet<>();
        lives.forEach(life -> Arrays.stream(Phase.values()).forEach(phase -> askedFor.addAll(needs(life, phase))));
        lives.stream().filter(Replay::hasOwnTurn).forEach(this::visit);
        lives.stream().filter(life -> !askedFor.contains(life)).forEach(this::visit);
        lives.forEach(this::visit);
    }

    static List<Life> livesOf(List<Event> events) {
        return events.stream().map(Event::life).distinct().toList();
    }

    /** Whether Spring makes this bean on reaching its definition, even if nothing has asked for it. */
    static boolean hasOwnTurn(Life life) {
        RootBeanDefinition definition = life.definition();
        return life.stage().equals(StartupStage.SINGLETONS)
                && life.isSingleton()
                && definition != null
                && !definition.isLazyInit();
    }

    List<Event> events() {
        return events;
    }

    private void visit(Life life) {
        if (visited.add(life)) {
            visit(life, Phase.CONSTRUCTION, Kind.CREATE);
            visit(life, Phase.INJECTION, Kind.INITIALIZE);
            visit(life, Phase.INITIALIZATION, Kind.FINISH);
        }
    }

    private void visit(Life life, Phase phase, Kind end) {
        for (Life needed : needs(life, phase)) {
            visit(needed);
        }
        Event event = new Event(end, life);
        if (happened.contains(event)) {
            events.add(event);
        }
    }

    private List<Life> needs(Life life, Phase phase) {
        List<Life> nested = life.nestedIn(phase);
        List<Life> needs = new ArrayList<>();
        for (String name : life.dependenciesIn(phase)) {
            Life singleton = singletons.get(name);
            if (singleton != null) {
                needs.add(singleton);
            } else {
                nested.stream().filter(child -> child.name().equals(name)).forEach(needs::add);
            }
        }
        if (needs.size() > 1 && !asksInSourceOrder(life)) {
            needs.sort(byDefinition);
        }
        // A plain getBean leaves no dependency behind; it shows only when it made a bean.
        nested.stream().sorted(byDefinition).forEachOrdered(needs::add);
        return needs;
    }

    private boolean asksInSourceOrder(Life life) {
        return own.contains(life) && !InjectionOrder.followDefinitions(life) && !InjectionOrder.followReflection(life);
    }
}
