package dev.beantck.cli.internal.export;

import com.palantir.javapoet.ClassName;
import dev.beantck.core.internal.source.JavaNames;
import dev.beantck.fixtures.Service;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.text.InputException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** The Java names of a scenario's beans, chosen so that none clashes with another or with the program's own. */
final class ExportedNames {
    static final ClassName MAIN = ClassName.get("reproducer", "Main");

    /** Classes that the program names without their package. */
    private static final List<String> RESERVED = List.of("Main", "Trace", "Object", "String");

    private static final List<String> SUFFIXES = List.of("", "Base", "Maker", "Api");

    private final Map<String, String> classes = new HashMap<>();
    private final Set<String> taken = new HashSet<>(RESERVED);
    private final Set<String> slots = new HashSet<>();
    private final boolean hasProxies;

    ExportedNames(Scenario scenario) {
        hasProxies = scenario.beans().stream()
                .flatMap(bean -> bean.service().stream())
                .anyMatch(service -> service == Service.AUTO_PROXY_CREATOR || service == Service.ASYNC_PROCESSOR);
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

    ClassName classOf(Bean bean) {
        return MAIN.nestedClass(nameOf(bean));
    }

    /** A proxy has a bean's interfaces and not its class, so where there can be proxies, each bean gets an interface. */
    ClassName typeOf(Bean bean) {
        return MAIN.nestedClass(nameOf(bean) + (hasProxies ? "Api" : ""));
    }

    ClassName superclassOf(Bean bean) {
        return bean.is(Key.SUPERCLASS_ELSEWHERE)
                ? ClassName.get(MAIN.packageName() + ".elsewhere", nameOf(bean) + "Base")
                : MAIN.nestedClass(nameOf(bean) + "Base");
    }

    /** The class of a static factory method. */
    ClassName makerOf(Bean bean) {
        return MAIN.nestedClass(nameOf(bean) + "Maker");
    }

    String factoryMethodOf(Bean bean) {
        return "make" + nameOf(bean);
    }

    String definitionMethodOf(Bean bean) {
        return "definitionOf" + nameOf(bean);
    }

    /** A name for a variable that no field hides. */
    String variable(String wanted) {
        return slots.contains(wanted) ? variable(wanted + "_") : wanted;
    }

    private String nameOf(Bean bean) {
        return Objects.requireNonNull(classes.get(bean.name()));
    }

    /** Case is ignored, as some file systems ignore it. */
    private boolean isTaken(String name) {
        return slots.contains(name)
                || SUFFIXES.stream().anyMatch(suffix -> taken.stream().anyMatch((name + suffix)::equalsIgnoreCase));
    }

    private static String stemOf(String name) {
        String stem = Arrays.stream(name.split("[^A-Za-z0-9]"))
                .filter(word -> !word.isEmpty())
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining());
        return stem.isEmpty() || Character.isDigit(stem.charAt(0)) ? "Bean" + stem : stem;
    }
}
