package dev.beantck.reference.internal.bean;

import dev.beantck.reference.internal.Failures;
import dev.beantck.reference.internal.state.Blueprint;
import dev.beantck.reference.internal.state.Processors;
import dev.beantck.reference.processor.InstantiationProcessor;
import org.jspecify.annotations.Nullable;

/** Phase 1: a processor may supply a stand-in, which skips every other phase. */
final class Shortcut {
    private final Processors processors;
    private final DeclaredTypes types;

    Shortcut(Processors processors, DeclaredTypes types) {
        this.processors = processors;
        this.types = types;
    }

    /** Returns the stand-in as the after-initialization pass left it, or null if there is none. */
    @Nullable
    Object offer(Blueprint blueprint) {
        return Failures.wrap(blueprint.name(), "the search for a stand-in", () -> run(blueprint));
    }

    /** Offers without wrapping what processors throw. */
    @Nullable
    Object run(Blueprint blueprint) {
        if (blueprint.isSynthetic() || blueprint.shortcutDeclined()) {
            return null;
        }
        Object standIn = ask(blueprint);
        if (standIn == null) {
            blueprint.declineShortcut();
            return null;
        }
        return processors.afterInit(standIn, blueprint.name());
    }

    private @Nullable Object ask(Blueprint blueprint) {
        if (processors.ofKind(InstantiationProcessor.class).isEmpty()) {
            return null; // Finding the type may fail, or construct a factory bean.
        }
        Class<?> type = types.of(blueprint);
        return type == null
                ? null
                : processors.firstAnswer(
                        InstantiationProcessor.class,
                        processor -> processor.beforeInstantiation(type, blueprint.name()));
    }
}
