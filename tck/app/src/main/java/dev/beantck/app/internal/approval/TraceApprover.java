package dev.beantck.app.internal.approval;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.approvaltests.core.ApprovalFailureReporter;
import org.approvaltests.core.Options;
import org.springframework.core.SpringVersion;
import org.springframework.util.DigestUtils;

/**
 * Compares and approves. ApprovalTests lends only its reporters: its own approver downloads scripts, writes into the
 * working directory and refuses a second comparison with one file.
 */
public final class TraceApprover {

    private static final String APPROVE = "beantck.approve";
    private static final String REPORTER = "beantck.reporter";

    private TraceApprover() {}

    /** Throws an {@link AssertionError} if the file is missing or differs, unless the user asked to approve. */
    public static void verify(String trace, Path file) {
        ApprovalFailureReporter reporter = new Options(reporter()).getReporter();
        Path approved = file.toAbsolutePath();
        String problem = "No bean lifecycle has been approved yet. This run recorded:\n\n" + trace;
        if (Files.exists(approved)) {
            List<String> before = TraceFiles.significantLines(TraceFiles.read(approved));
            List<String> now = TraceFiles.significantLines(trace);
            if (before.equals(now)) {
                return;
            }
            problem = "The bean lifecycle on Spring " + SpringVersion.getVersion()
                    + " differs from the approved one.\n\n" + diff(before, now);
        }
        if (Boolean.getBoolean(APPROVE)) {
            TraceFiles.write(approved, trace);
            System.out.println("beantck: approved " + approved + ". Read it before you commit it.");
            return;
        }
        Path received = receivedFile(trace, approved);
        TraceFiles.write(received, trace);
        reporter.report(received.toString(), approved.toString());
        throw new AssertionError(problem + "\nIf this is right, approve it: run the test again with -D" + APPROVE
                + "=true, or copy\n  " + received + "\nto\n  " + approved + "\nand commit that file.");
    }

    private static String diff(List<String> before, List<String> now) {
        List<String> diff =
                UnifiedDiffUtils.generateUnifiedDiff("approved", "this run", before, DiffUtils.diff(before, now), 2);
        // The line numbers would not be the file's, which also has comments.
        return String.join("\n", diff).replaceAll("(?m)^@@.*", "...") + "\n";
    }

    /** Named by its content, so that parallel runs share a file only if they agree. */
    private static Path receivedFile(String trace, Path approved) {
        boolean gradle = !Files.exists(Path.of("pom.xml")) && Files.isDirectory(Path.of("build"));
        String name = String.valueOf(approved.getFileName()).replaceFirst("(\\.approved)?\\.txt$", "");
        String digest = DigestUtils.md5DigestAsHex(trace.getBytes(UTF_8)).substring(0, 8);
        return Path.of(gradle ? "build" : "target", "beantck", name + "." + digest + ".received.txt")
                .toAbsolutePath();
    }

    private static ApprovalFailureReporter reporter() {
        String name = System.getProperty(REPORTER, "");
        if (name.isBlank()) {
            return (received, approved) -> true; // The failure's message holds the diff.
        }
        try {
            return Class.forName(name)
                    .asSubclass(ApprovalFailureReporter.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new IllegalArgumentException(
                    "-D" + REPORTER + " must name an ApprovalFailureReporter class with a public constructor, but is '"
                            + name + "'.",
                    e);
        }
    }
}
