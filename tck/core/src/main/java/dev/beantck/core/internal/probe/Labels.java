package dev.beantck.core.internal.probe;

import dev.beantck.core.internal.source.JavaNames;
import dev.beantck.fixtures.internal.model.Need;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** How objects and types appear in a trace: never by address or class name. */
public final class Labels {
    private final Instances instances;
    private final ProbeClasses classes;
    private final Map<Object, String> proxies = Collections.synchronizedMap(new IdentityHashMap<>());

    public Labels(Instances instances, ProbeClasses classes) {
        this.instances = instances;
        this.classes = classes;
    }

    public String of(@Nullable Object object) {
        if (object instanceof Probed probed) {
            Probe probe = probed.beantckProbe();
            String label = probe.label();
            return isItself(object, probe)
                    ? label
                    : proxies.computeIfAbsent(object, proxy -> instances.numbered("proxy(" + label + ")"));
        }
        if (object instanceof Optional<?> optional) {
            return optional.map(content -> "optional(" + of(content) + ")").orElse("empty");
        }
        if (object instanceof String text) {
            return '"' + text.replaceAll("\\s", " ") + '"';
        }
        return object == null ? "null" : "foreign object";
    }

    /** With the content of each slot. A wrapper or proxy shows the slots of the object inside it. */
    public String withWiring(@Nullable Object object) {
        Object inner = object;
        while (inner instanceof Probed probed
                && probed.beantckProbe().identity().wrapped() != null) {
            inner = probed.beantckProbe().identity().wrapped();
        }
        return of(object) + (inner instanceof Probed probed ? wiring(probed.beantckProbe()) : "");
    }

    public String ofType(@Nullable Class<?> type) {
        if (type == null || type == Object.class) {
            return type == null ? "no type" : "type Object";
        }
        return classes.beanOf(type)
                .map(bean -> (type == classes.classOf(bean) ? "type of " : "type derived from ") + bean.name())
                .orElse("foreign type");
    }

    private String wiring(Probe probe) {
        StringJoiner slots = new StringJoiner(", ", "{", "}").setEmptyValue("");
        probe.bean().needs().stream()
                .map(Need::slot)
                .distinct()
                .forEach(slot -> slots.add(slot + "=" + of(read(probe, slot))));
        return slots.toString();
    }

    private @Nullable Object read(Probe probe, String slot) {
        try {
            return classes.classOf(probe.bean())
                    .getField(JavaNames.member(slot))
                    .get(probe.instance());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("Cannot read the slot " + slot, e);
        }
    }

    @SuppressWarnings("ReferenceEquality") // A proxy equals its target, and must look different.
    private static boolean isItself(Object object, Probe probe) {
        return probe.instance() == object;
    }
}
