package dev.beantck.cli.internal.export;

import dev.beantck.core.internal.source.JavaNames;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.text.InputException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;

/** The Java names of a scenario's beans, chosen so that none clashes with another or with the program's own. */
final class Names {
    static final String PACKAGE = "reproducer";

    /** The package of a superclass that is to be elsewhere. */
    static final String ELSEWHERE = PACKAGE + ".elsewhere";

    /** Classes that the program names without their package. */
    private static final List<String> RESERVED = List.of(
            "Main",
            "Trace",
            "RefreshableContext",
            "ReportingContext",
            "Object",
            "String",
            "Override",
            "Class",
            "Runnable");

    private static final List<String> SUFFIXES = List.of("", "Base", "Maker", "Api");

    private final Map<String, String> classes = new HashMap<>();
    private final Set<String> taken = new HashSet<>(RESERVED);
    private final Set<String> slots = new HashSet<>();

    Names(Scenario scenario) {
        scenario.beans().forEach(bean -> bean.needs().forEach(need -> slots.add(JavaNames.member(need.slot()))));
        for (String slot : slots) {
            if (slot.equals("Trace") || slot.equals("Main")) {
                throw new InputException("cannot export a slot named '" + slot + "', like a class of the project");
            }
        }
        for (Bean bean : scenario.beans()) {
            String stem = stemOf(bean.name());
            String name = stem;
            for (int i = 2; isTaken(name); i++) {
                name = stem + i;
            }
            for (String suffix : SUFFIXES) {
                taken.add(name + suffix);
            }
            classes.put(bean.name(), name);
        }
    }

    String classOf(Bean bean) {
        return Objects.requireNonNull(classes.get(bean.name()));
    }

    /** The names that are not to be imported from anywhere else. */
    Set<String> ownClasses() {
        Set<String> own = new HashSet<>(taken);
        RESERVED.forEach(own::remove);
        return own;
    }

    /** A name for a variable that no field hides. */
    String variable(String wanted) {
        return slots.contains(wanted) ? variable(wanted + "_") : wanted;
    }

    /** Case is ignored, as some file systems ignore it. */
    private boolean isTaken(String name) {
        return slots.contains(name)
                || SUFFIXES.stream().anyMatch(suffix -> taken.stream().anyMatch((name + suffix)::equalsIgnoreCase));
    }

    private static String stemOf(String name) {
        String stem = Pattern.compile("(?:^|[^A-Za-z0-9]+)([A-Za-z0-9]?)")
                .matcher(name)
                .replaceAll(start -> start.group(1).toUpperCase(Locale.ROOT))
                .replaceAll("[^A-Za-z0-9]", "");
        return stem.isEmpty() || Character.isDigit(stem.charAt(0)) ? "Bean" + stem : stem;
    }
}
