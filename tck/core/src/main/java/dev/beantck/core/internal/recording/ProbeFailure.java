package dev.beantck.core.internal.recording;

import java.util.List;

/** A failure that a scenario asked for with {@code throw}. It has no stack trace, which nobody needs. */
public interface ProbeFailure {
    String MESSAGE = "thrown by a beantck probe, as its rule says";

    static Throwable of(List<String> kind) {
        if (kind.isEmpty()) {
            return new ProbeException();
        }
        return kind.contains("error") ? new ProbeError() : new CheckedProbeException();
    }

    final class ProbeException extends RuntimeException implements ProbeFailure {
        private static final long serialVersionUID = 1;

        ProbeException() {
            super(MESSAGE, null, true, false);
        }
    }

    final class CheckedProbeException extends Exception implements ProbeFailure {
        private static final long serialVersionUID = 1;

        CheckedProbeException() {
            super(MESSAGE, null, true, false);
        }
    }

    final class ProbeError extends Error implements ProbeFailure {
        private static final long serialVersionUID = 1;

        ProbeError() {
            super(MESSAGE, null, true, false);
        }
    }
}
