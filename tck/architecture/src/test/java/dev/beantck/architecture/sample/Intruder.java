package dev.beantck.architecture.sample;

import java.util.List;

/** Reaches through other classes in each way that there is, and reads a value, which is allowed. */
public final class Intruder {
    List<Object> reach(Hub hub, Service service) {
        return List.of(hub.shown, hub.held(), service.part(), service.label());
    }
}

final class Part {}

record Label(String text) {}

record Service(Part part, Label label) {}

final class Hub {
    final Part shown = new Part();
    private final Part held = new Part();

    Part held() {
        return held;
    }
}
