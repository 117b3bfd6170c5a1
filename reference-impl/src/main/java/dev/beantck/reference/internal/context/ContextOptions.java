package dev.beantck.reference.internal.context;

import dev.beantck.reference.Container;
import dev.beantck.reference.Context;
import dev.beantck.reference.ContextBuilder;
import dev.beantck.reference.Settings;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a {@link ContextBuilder} was told. */
public record ContextOptions(
        Settings settings,
        @Nullable Context parent,
        boolean annotations,
        @Nullable Consumer<Container> loader,
        Consumer<Container> beforeProcessors,
        Consumer<Container> beforeListeners) {}
