package dev.beantck.cli.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Standard output and error. On a terminal they get colour and a progress line; elsewhere, plain lines. */
public final class Terminal {
    private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");
    private static final String ERASE_LINE = "\r\033[K";

    private final PrintStream out;
    private final PrintStream err;
    private final boolean interactive;
    private final boolean coloured;
    private boolean showsProgress;

    public enum Colour {
        BOLD(1),
        RED(31),
        GREEN(32),
        YELLOW(33),
        CYAN(36);

        private final int code;

        Colour(int code) {
            this.code = code;
        }
    }

    /** A text and how it looks on a terminal. */
    public record Span(String text, Optional<Colour> colour) {
        public static Span plain(String text) {
            return new Span(text, Optional.empty());
        }

        public static Span of(Colour colour, String text) {
            return new Span(text, Optional.of(colour));
        }
    }

    public Terminal(OutputStream out, OutputStream err, boolean interactive, boolean coloured) {
        this.out = new PrintStream(new BufferedOutputStream(out), false, UTF_8);
        this.err = new PrintStream(err, true, UTF_8);
        this.interactive = interactive;
        this.coloured = coloured;
    }

    /** The launcher finds out whether the output is a terminal. */
    public static Terminal ofProcess() {
        boolean interactive = Boolean.getBoolean("beantck.terminal");
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                interactive,
                interactive
                        && Objects.requireNonNullElse(System.getenv("NO_COLOR"), "")
                                .isEmpty());
    }

    public void line(String text) {
        line(List.of(Span.plain(text)));
    }

    public void line(Colour colour, String text) {
        line(List.of(Span.of(colour, text)));
    }

    public synchronized void line(List<Span> spans) {
        endProgress();
        for (Span span : spans) {
            String text = printable(span.text());
            out.print(
                    coloured && span.colour().isPresent()
                            ? "\033[" + span.colour().get().code + "m" + text + "\033[0m"
                            : text);
        }
        out.print('\n');
        out.flush();
    }

    /** Prints lines indented, and colours those of a unified diff. */
    public void block(List<String> lines) {
        boolean inDiff = false;
        for (String text : lines) {
            inDiff |= text.startsWith("--- ");
            char first = inDiff && !text.isEmpty() ? text.charAt(0) : ' ';
            switch (first) {
                case '-' -> line(Colour.RED, "  " + text);
                case '+' -> line(Colour.GREEN, "  " + text);
                case '@' -> line(Colour.CYAN, "  " + text);
                default -> line("  " + text);
            }
        }
    }

    /** A message on standard error. */
    public synchronized void problem(String message) {
        endProgress();
        err.print("beantck: " + printable(message) + "\n");
    }

    /** Shows a short text until the next one, or the next line, replaces it. */
    public synchronized void progress(String text) {
        if (interactive) {
            out.print(ERASE_LINE + printable(text));
            out.flush();
            showsProgress = true;
        }
    }

    public synchronized void endProgress() {
        if (showsProgress) {
            out.print(ERASE_LINE);
            out.flush();
            showsProgress = false;
        }
    }

    /** Users' text must not steer the terminal. */
    private static String printable(String text) {
        return CONTROL.matcher(text).replaceAll("?");
    }
}
