package dev.beantck.core.internal.probe;

import dev.beantck.core.internal.recording.Failures;
import dev.beantck.core.internal.recording.Recorder;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Scenario;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Makes probe instances and gives each a label that no other in the run has. */
public final class Instances {
    /** Who an instance is in the trace, and what it wraps, if it is a wrapper. */
    record Identity(
            String label, boolean madeByKit, @Nullable Object wrapped) {}

    private final ProbeClasses classes;
    private final Recorder recorder;
    private final Map<String, Integer> counts = new HashMap<>();
    private final Map<String, Object> readyMade = new ConcurrentHashMap<>();

    @SuppressWarnings("ThreadLocalUsage") // It belongs to one run, whose threads end with it.
    private final ThreadLocal<@Nullable Identity> beingMade = new ThreadLocal<>();

    public Instances(ProbeClasses classes, Recorder recorder) {
        this.classes = classes;
        this.recorder = recorder;
    }

    /** The identity of the instance whose constructor is running. */
    Identity identify(Bean bean) {
        Identity given = beingMade.get();
        beingMade.remove();
        return given != null ? given : new Identity(numbered(bean.name(), counts(bean)), false, null);
    }

    /** As {@code target}, then {@code target#2}. What a build phase makes does not count. */
    String numbered(String label) {
        return numbered(label, recorder.isRecording());
    }

    /** A singleton from a quiet start counts, so that a second instance still shows. */
    private boolean counts(Bean bean) {
        return recorder.isRecording()
                || (classes.sources().scenario().tracing().contains(Scenario.Tracing.QUIET_START)
                        && !bean.is(Key.SCOPE, "prototype"));
    }

    private synchronized String numbered(String label, boolean counted) {
        int count = counted ? counts.merge(label, 1, Integer::sum) : 1;
        String name = label.equals("null") ? "'null'" : label; // or an unset slot would look like that bean
        return count == 1 ? name : name + "#" + count;
    }

    /** The one object that the scenario itself hands to the container for this bean. */
    public Object readyMade(Bean bean) {
        return readyMade.computeIfAbsent(bean.name(), name -> make(bean, name, null));
    }

    /** An instance with empty slots, whose constructor is not traced. */
    Object make(Bean bean, String label, @Nullable Object wrapped) {
        beingMade.set(new Identity(numbered(label), true, wrapped));
        return construct(bean, new Object[classes.constructorsOf(bean).get(0).getParameterCount()]);
    }

    Object construct(Bean bean, @Nullable Object[] arguments) {
        Constructor<?> constructor = classes.constructorsOf(bean).get(0);
        try {
            return constructor.newInstance(arguments);
        } catch (InvocationTargetException e) {
            throw Failures.rethrow(e.getTargetException());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot call " + constructor, e);
        }
    }
}
