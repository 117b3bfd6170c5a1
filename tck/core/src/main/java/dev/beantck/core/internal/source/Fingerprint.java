package dev.beantck.core.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * 64 bits that tell contents apart, from two checksums that the processor computes. It guards against accidents, not
 * forgery: SHA-256 took a tenth of a short-lived JVM's time.
 */
public final class Fingerprint {
    private final CRC32 high = new CRC32();
    private final CRC32C low = new CRC32C();

    public static String of(String text) {
        return new Fingerprint().add(text).hex();
    }

    public Fingerprint add(byte[] bytes) {
        high.update(bytes);
        low.update(bytes);
        return this;
    }

    public Fingerprint add(String text) {
        return add(text.getBytes(UTF_8));
    }

    public String hex() {
        return HexFormat.of().toHexDigits(high.getValue() << 32 | low.getValue());
    }
}
