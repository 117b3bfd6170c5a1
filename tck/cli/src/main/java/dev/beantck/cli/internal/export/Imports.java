package dev.beantck.cli.internal.export;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the qualified names in a class's source into imports, wherever the simple name is free. */
final class Imports {
    private static final Pattern TEXT_OR_TYPE = Pattern.compile(
            "\"[^\"\n]*\"|(?<![\\w.$])((?:java|javax|jakarta|org|dev|reproducer)(?:\\.[a-z]\\w*)*)\\.([A-Z][\\w$]*)");

    private Imports() {}

    /** The names are those of the classes that the project declares itself. */
    static String file(String packageName, String body, Set<String> ownNames) {
        Map<String, String> packageBySimpleName = new HashMap<>();
        String shortened = TEXT_OR_TYPE.matcher(body).replaceAll(found -> {
            String home = found.group(1);
            boolean free = home != null
                    && (home.startsWith(Names.PACKAGE) || !ownNames.contains(found.group(2)))
                    && packageBySimpleName
                            .computeIfAbsent(found.group(2), name -> home)
                            .equals(home);
            return Matcher.quoteReplacement(free ? found.group(2) : found.group());
        });
        String imports = packageBySimpleName.entrySet().stream()
                .filter(entry -> !entry.getValue().equals("java.lang")
                        && !entry.getValue().equals(packageName))
                .map(entry -> "import " + entry.getValue() + "." + entry.getKey() + ";\n")
                .sorted()
                .collect(Collectors.joining());
        String shared = packageName.equals(Names.PACKAGE) ? "" : "import static reproducer.Main.*;\n\n";
        return "package " + packageName + ";\n\n" + shared + imports + (imports.isEmpty() ? "" : "\n")
                + shortened.replaceAll("(@\\w+\\()value = ", "$1");
    }
}
