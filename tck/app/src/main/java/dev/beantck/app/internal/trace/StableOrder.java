package dev.beantck.app.internal.trace;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import dev.beantck.app.internal.recording.Event;
import dev.beantck.app.internal.recording.Life;
import dev.beantck.app.internal.recording.Recording;
import dev.beantck.app.internal.recording.StartupStage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The recorded events, with every order that the file system, reflection or a race decided replaced by a fixed one. A stage
 * of start-up in which none of them had a say stays exactly as it happened.
 */
final class StableOrder {

    private final OwnBeans own;
    private final DefinitionOrder definitions;
    private final List<Event> events = new ArrayList<>();
    private boolean rearranged;

    StableOrder(Recording recording, OwnBeans own, DefinitionOrder definitions, boolean exact) {
        this.own = own;
        this.definitions = definitions;
        Map<StartupStage, List<Event>> stages = recording.events().stream()
                .collect(groupingBy(event -> event.life().stage(), LinkedHashMap::new, toList()));
        List<Event> background = stages.remove(StartupStage.BACKGROUND);
        stages.values().forEach(stage -> add(stage, !exact && needsReplay(Replay.livesOf(stage))));
        if (background != null) {
            add(background, Replay.livesOf(background).stream().anyMatch(own::contains));
        }
    }

    List<Event> events() {
        return events;
    }

    /** The order in which beans would have been registered for destruction; a tie for all if it is the real one. */
    Comparator<String> registration() {
        Map<String, Integer> positions = new HashMap<>();
        for (int i = 0; rearranged && i < events.size(); i++) {
            positions.put(events.get(i).life().name(), i);
        }
        return Comparator.comparingInt(name -> positions.getOrDefault(name, -1));
    }

    private void add(List<Event> stage, boolean replay) {
        events.addAll(replay ? new Replay(stage, own, definitions).events() : stage);
        rearranged |= replay;
    }

    private boolean needsReplay(List<Life> lives) {
        long scannedFiles = lives.stream()
                .flatMap(life -> definitions.origin(life.name()).stream())
                .distinct()
                .count();
        return (scannedFiles > 1 || lives.stream().filter(own::contains).anyMatch(InjectionOrder::followReflection))
                && madeEachSingletonOnce(lives)
                && followedDefinitions(lives);
    }

    // A replay assumes these two. Where Spring did otherwise, that is news, and the trace must show it.

    private static boolean madeEachSingletonOnce(List<Life> lives) {
        List<String> names = lives.stream()
                .filter(life -> life.isSingleton() && life.wasInitialized())
                .map(Life::name)
                .toList();
        return names.stream().distinct().count() == names.size();
    }

    private boolean followedDefinitions(List<Life> lives) {
        int[] turns = lives.stream()
                .filter(life -> Replay.hasOwnTurn(life) && !life.isNested())
                .mapToInt(life -> definitions.realPosition(life.name()))
                .toArray();
        return IntStream.range(1, turns.length).allMatch(i -> turns[i - 1] <= turns[i]);
    }
}
