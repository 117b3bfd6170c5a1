package dev.beantck.core.internal.run;

import java.util.List;

/** A failure that a scenario asked for with {@code throw}. It has no stack trace, which nobody needs. */
interface Planted {
    String MESSAGE = "thrown by a beantck probe, as its rule says";

    static Throwable of(List<String> kind) {
        if (kind.isEmpty()) {
            return new ProbeException();
        }
        return kind.contains("error") ? new ProbeError() : new CheckedProbeException();
    }

    final class ProbeException extends RuntimeException implements Planted {
        private static final long serialVersionUID = 1;

        ProbeException() {
            super(MESSAGE, null, true, false);
        }
    }

    final class CheckedProbeException extends Exception implements Planted {
        private static final long serialVersionUID = 1;

        CheckedProbeException() {
            super(MESSAGE, null, true, false);
        }
    }

    final class ProbeError extends Error implements Planted {
        private static final long serialVersionUID = 1;

        ProbeError() {
            super(MESSAGE, null, true, false);
        }
    }
}
