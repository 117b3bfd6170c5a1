package dev.beantck.adapters.spring.internal.fork;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Gives a fork's name for each of Spring's. */
public final class Mapping {
    static final String SPRING = "org.springframework.";

    /** A method, by the fork's names. */
    public record Member(String type, String name) {}

    private final List<Rename> renames;
    private final ForkClasses classes;
    private final MappingCheck check;

    Mapping(List<Rename> renames, ForkClasses classes, MappingCheck check) {
        this.renames = renames;
        this.classes = classes;
        this.check = check;
    }

    /** Present for the loader of a fork's adapter. */
    public static Optional<Mapping> of(ClassLoader loader) {
        return loader instanceof ForkLoader fork ? Optional.of(fork.mapping()) : Optional.empty();
    }

    public String type(String type) {
        check.asked(type);
        String relocated = relocated(type);
        Optional<Rename> rename = first(line -> line.isOfClass() && line.covers(type))
                // A class that the fork does not have has gone where its methods went.
                .or(() -> first(line ->
                        line.isOfMethod() && line.covers(type) && !line.to().isEmpty() && !classes.has(relocated)));
        String found = rename.map(line -> beside(relocated, line.to())).orElse(relocated);
        rename.or(() -> packageOf(type)).ifPresent(line -> check.applied(line, type, found, classes.has(found)));
        return found;
    }

    public Member method(String type, String name) {
        check.asked(type + "#" + name);
        String home = type(type);
        Optional<Rename> own = first(
                        line -> line.covers(type) && line.fromMethod().equals(name))
                .or(() -> first(line -> line.covers(type) && line.fromMethod().equals(Rename.EVERY_METHOD)));
        if (own.isPresent()) {
            Rename line = own.get();
            return applied(line, type, line.to().isEmpty() ? home : beside(relocated(type), line.to()), name);
        }
        // Spring is not at hand to say what inherits from what, but the fork shows it by having only the new name.
        return first(line -> line.fromMethod().equals(name)
                        && !classes.has(home, name)
                        && classes.has(home, line.toMethod()))
                .map(line -> applied(line, type, home, name))
                .orElse(new Member(home, name));
    }

    /** Traces name a logger by the simple name of Spring's class. */
    public String simpleNameInSpring(String simpleName) {
        return first(line -> line.isOfClass() && Rename.simpleName(line.to()).equals(simpleName))
                .map(line -> Rename.simpleName(line.from()))
                .orElse(simpleName);
    }

    /** The packages to which the fork has moved Spring's. */
    Stream<String> packages() {
        return renames.stream().filter(Rename::isOfPackage).map(Rename::to);
    }

    private Member applied(Rename line, String type, String home, String name) {
        Member member = new Member(home, line.toMethod().equals(Rename.EVERY_METHOD) ? name : line.toMethod());
        check.applied(line, type, home + "#" + line.toMethod(), classes.has(home, member.name()));
        return member;
    }

    private String relocated(String type) {
        return packageOf(type)
                .map(line -> line.to() + type.substring(line.from().length()))
                .orElse(type);
    }

    private Optional<Rename> packageOf(String type) {
        return renames.stream()
                .filter(line -> line.isOfPackage() && line.covers(type))
                .max(Comparator.comparingInt(line -> line.from().length()));
    }

    private Optional<Rename> first(Predicate<Rename> condition) {
        return renames.stream().filter(condition).findFirst();
    }

    /** A name without a package stays in that of the class which it replaces. */
    private static String beside(String replaced, String name) {
        return name.contains(".") ? name : replaced.substring(0, replaced.lastIndexOf('.') + 1) + name;
    }
}
