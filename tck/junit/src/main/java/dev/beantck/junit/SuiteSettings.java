package dev.beantck.junit;

import dev.beantck.core.internal.known.KnownFailures;
import dev.beantck.core.internal.verdict.Level;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.Profile;
import dev.beantck.fixtures.internal.model.Words;
import dev.beantck.fixtures.internal.text.InputException;
import dev.beantck.fixtures.internal.text.Spelling;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.approvaltests.core.ApprovalFailureReporter;

/** What a suite's methods say, unless a property says otherwise. */
record SuiteSettings(LifecycleSuite suite, Overrides overrides) {

    /** The properties that decide a rule's verdict, so that a rerun needs them too. */
    private static final List<String> DECISIVE =
            List.of("rules", "level", "profile", "timeout", "repeat", "knownFailures");

    static boolean isDebugged() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .anyMatch(argument -> argument.startsWith("-agentlib:jdwp") || argument.startsWith("-Xrunjdwp"));
    }

    /** Before any filter. */
    Catalogue catalogue() {
        return overrides
                .get("rules")
                .map(Path::of)
                .or(suite::ownRules)
                .map(folder -> Catalogue.builtIn().plus(Catalogue.in(folder)))
                .orElseGet(Catalogue::builtIn);
    }

    List<String> globs() {
        return overrides
                .get("rule")
                .map(globs -> List.of(globs.split("\\s*,\\s*")))
                .orElseGet(suite::ruleGlobs);
    }

    Level level() {
        return Words.constant(Level.class, oneOf("level", suite.level(), Words.all(Level.class)));
    }

    Profile profile() {
        return Profile.named(overrides.get("profile").orElseGet(suite::profile));
    }

    Duration timeout() {
        return overrides.get("timeout").map(SuiteSettings::seconds).orElseGet(suite::timeout);
    }

    int repeat() {
        String count = overrides.get("repeat").orElse(String.valueOf(suite.repeat()));
        if (!count.matches("[1-9]\\d{0,3}")) {
            throw new InputException(
                    Overrides.PREFIX + "repeat: expected a number from 1 to 9999, but got '" + count + "'");
        }
        return Integer.parseInt(count);
    }

    boolean records() {
        return Boolean.parseBoolean(oneOf("record", "false", List.of("true", "false")));
    }

    Path knownFailuresFile() {
        return overrides.get("knownFailures").map(Path::of).orElseGet(suite::knownFailures);
    }

    /** A file that a property names must exist, unless this run is to write it. */
    KnownFailures knownFailures(Catalogue catalogue) {
        return overrides.get("knownFailures").isPresent() && !records()
                ? KnownFailures.read(knownFailuresFile(), catalogue)
                : KnownFailures.readIfPresent(knownFailuresFile(), catalogue);
    }

    Optional<ApprovalFailureReporter> reporter() {
        return overrides.get("reporter").or(suite::reporter).map(SuiteSettings::reporterNamed);
    }

    /** Where the kit may write. */
    Path workFolder() {
        return Path.of(isGradle() ? "build" : "target", "beantck").toAbsolutePath();
    }

    /** The command that runs one rule as this run does. */
    String rerun(String ruleId) {
        String name = suite.getClass().getName();
        StringJoiner command = new StringJoiner(" ").add("mvn test");
        command.add(quoted("-Dtest=" + name.substring(name.lastIndexOf('.') + 1)));
        command.add(quoted("-D" + Overrides.PREFIX + "rule=" + ruleId));
        for (String setting : DECISIVE) {
            overrides
                    .get(setting)
                    .ifPresent(value -> command.add(quoted("-D" + Overrides.PREFIX + setting + "=" + value)));
        }
        overrides.get("mavenArguments").ifPresent(command::add);
        return command.toString();
    }

    private String oneOf(String name, String otherwise, List<String> valid) {
        String word = overrides.get(name).orElse(otherwise);
        if (!valid.contains(word)) {
            throw new InputException(Overrides.PREFIX + name + ": " + Spelling.unknown("value", word, valid));
        }
        return word;
    }

    private static Duration seconds(String text) {
        if (!text.matches("\\d{1,9}(\\.\\d{1,3})?")) {
            throw new InputException(
                    Overrides.PREFIX + "timeout: expected seconds, or 0 for no time-out, but got '" + text + "'");
        }
        return Duration.parse("PT" + text + "S");
    }

    private static ApprovalFailureReporter reporterNamed(String name) {
        try {
            return Class.forName(name)
                    .asSubclass(ApprovalFailureReporter.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new InputException(Overrides.PREFIX + "reporter: '" + name
                    + "' is not the name of an ApprovalFailureReporter class with a public constructor");
        }
    }

    private static boolean isGradle() {
        return Files.notExists(Path.of("pom.xml")) && Files.isDirectory(Path.of("build"));
    }

    private static String quoted(String word) {
        return word.matches("[\\w./=:-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
