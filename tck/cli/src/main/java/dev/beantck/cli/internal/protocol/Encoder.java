package dev.beantck.cli.internal.protocol;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beantck.core.internal.recording.Outcome;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Witness;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Optional;

/** Writes what {@link Decoder} reads. Both ends are the same build of the kit, so the form has no version. */
public final class Encoder {
    private final DataOutputStream out;

    public Encoder(OutputStream out) {
        this.out = new DataOutputStream(new BufferedOutputStream(out));
    }

    @FunctionalInterface
    public interface Part<T> {
        void write(T value) throws IOException;
    }

    public static byte[] bytesOf(Part<Encoder> content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Encoder out = new Encoder(bytes);
        try {
            content.write(out);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    public void number(int value) throws IOException {
        out.writeInt(value);
    }

    public void text(String value) throws IOException {
        bytes(value.getBytes(UTF_8));
    }

    public void bytes(byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    @SuppressWarnings("EnumOrdinal") // Both ends have the same constants.
    public void constant(Enum<?> value) throws IOException {
        out.writeByte(value.ordinal());
    }

    public <T> void list(Collection<T> values, Part<T> part) throws IOException {
        out.writeInt(values.size());
        for (T value : values) {
            part.write(value);
        }
    }

    public void texts(Collection<String> values) throws IOException {
        list(values, this::text);
    }

    public void optional(Optional<String> value) throws IOException {
        out.writeBoolean(value.isPresent());
        if (value.isPresent()) {
            text(value.get());
        }
    }

    public void scenario(Scenario scenario) throws IOException {
        list(scenario.options(), this::constant);
        list(scenario.tracing(), this::constant);
        list(scenario.beans(), this::bean);
        list(scenario.steps(), this::action);
        list(scenario.leeway().witnesses(), this::witness);
        texts(scenario.leeway().peers());
        texts(scenario.leeway().unrelated());
    }

    public void outcome(Outcome outcome) throws IOException {
        if (outcome instanceof Outcome.Traced traced) {
            out.writeByte('T');
            texts(traced.trace().lines());
            list(traced.details(), this::constant);
            list(traced.remarks().witnesses(), this::witness);
            texts(traced.remarks().exceptions());
        } else if (outcome instanceof Outcome.Unsupported unsupported) {
            out.writeByte('U');
            texts(unsupported.missing());
        } else if (outcome instanceof Outcome.Died died) {
            out.writeByte('D');
            text(died.cause());
            texts(died.traceSoFar().lines());
        } else {
            out.writeByte('B');
            text(((Outcome.Broken) outcome).message());
        }
    }

    public void flush() throws IOException {
        out.flush();
    }

    private void bean(Bean bean) throws IOException {
        text(bean.name());
        list(bean.settings().entrySet(), setting -> {
            constant(setting.getKey());
            texts(setting.getValue());
        });
        list(bean.needs(), this::need);
        list(bean.callbacks(), this::callback);
    }

    private void witness(Witness witness) throws IOException {
        constant(witness.kind());
        texts(witness.choices());
        texts(witness.places());
    }

    private void need(Need need) throws IOException {
        constant(need.via());
        text(need.target());
        text(need.slot());
        out.writeBoolean(need.inSuperclass());
    }

    private void callback(Callback callback) throws IOException {
        text(callback.name());
        list(callback.hooks(), this::constant);
        constant(callback.visibility());
        list(callback.actions(), this::action);
    }

    private void action(Action action) throws IOException {
        constant(action.verb());
        texts(action.operands());
        out.writeBoolean(action.caught());
        out.writeBoolean(action.onParent());
        optional(action.onlyFor());
        out.writeBoolean(action.once());
    }
}
