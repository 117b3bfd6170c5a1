package dev.beantck.app.internal.recording;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** What one thread did. Each has its own notes, so that recording takes no lock. */
record ThreadNotes(Deque<Life> underWay, Collection<Life> lives, Collection<Event> events) {

    static ThreadNotes ofStartingThread() {
        return new ThreadNotes(new ArrayDeque<>(), new ArrayList<>(), new ArrayList<>());
    }

    /** The starting thread reads these while their own thread may still be writing. */
    static ThreadNotes ofOtherThread() {
        return new ThreadNotes(new ArrayDeque<>(), new ConcurrentLinkedQueue<>(), new ConcurrentLinkedQueue<>());
    }

    /** The innermost bean under way, if it has this name. */
    @Nullable
    Life current(String name) {
        Life life = underWay.peek();
        return life != null && life.name().equals(name) ? life : null;
    }

    void add(Event.Kind kind, Life life) {
        events.add(new Event(kind, life));
    }
}
