package dev.beantck.cli.internal.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Leeway;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Trace;
import dev.beantck.fixtures.internal.model.Verb;
import dev.beantck.fixtures.internal.model.Witness;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Reads what {@link Encoder} writes. */
public final class Decoder {
    private final DataInputStream in;

    public Decoder(InputStream in) {
        this.in = new DataInputStream(new BufferedInputStream(in));
    }

    public Decoder(byte[] bytes) {
        this.in = new DataInputStream(new ByteArrayInputStream(bytes));
    }

    @FunctionalInterface
    public interface Part<T> {
        T read() throws IOException;
    }

    public int number() throws IOException {
        return in.readInt();
    }

    public String text() throws IOException {
        return new String(bytes(), UTF_8);
    }

    public byte[] bytes() throws IOException {
        byte[] bytes = new byte[in.readInt()];
        in.readFully(bytes);
        return bytes;
    }

    public <E extends Enum<E>> E constant(E[] values) throws IOException {
        return values[in.readUnsignedByte()];
    }

    public <T> List<T> list(Part<T> part) throws IOException {
        List<T> values = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            values.add(part.read());
        }
        return values;
    }

    public <E extends Enum<E>> List<E> constants(E[] values) throws IOException {
        return list(() -> constant(values));
    }

    public List<String> texts() throws IOException {
        return list(this::text);
    }

    public Optional<String> optional() throws IOException {
        return in.readBoolean() ? Optional.of(text()) : Optional.empty();
    }

    public Scenario scenario() throws IOException {
        return new Scenario(
                constants(Feature.values()),
                constants(Scenario.Tracing.values()),
                list(this::bean),
                list(this::action),
                new Leeway(list(this::witness), texts(), texts()));
    }

    public Outcome outcome() throws IOException {
        return switch (in.readByte()) {
            case 'T' ->
                new Outcome.Traced(
                        new Trace(texts()),
                        Set.copyOf(constants(Trace.Detail.values())),
                        new Outcome.Remarks(list(this::witness), texts()));
            case 'U' -> new Outcome.Unsupported(texts());
            case 'D' -> new Outcome.Died(text(), new Trace(texts()));
            default -> new Outcome.Broken(text());
        };
    }

    private Bean bean() throws IOException {
        String name = text();
        Map<Key, List<String>> settings = new EnumMap<>(Key.class);
        for (int left = in.readInt(); left > 0; left--) {
            settings.put(constant(Key.values()), texts());
        }
        return new Bean(name, settings, list(this::need), list(this::callback));
    }

    private Witness witness() throws IOException {
        return new Witness(constant(Witness.Kind.values()), texts(), texts());
    }

    private Need need() throws IOException {
        return new Need(constant(Need.Via.values()), text(), text(), in.readBoolean());
    }

    private Callback callback() throws IOException {
        return new Callback(
                text(), constants(Hook.values()), constant(Callback.Visibility.values()), list(this::action));
    }

    private Action action() throws IOException {
        return new Action(
                constant(Verb.values()), texts(), in.readBoolean(), in.readBoolean(), optional(), in.readBoolean());
    }
}
