package dev.beantck.mutation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.pitest.mutationtest.engine.MutationDetails;

/** The classes to mutate, as PIT's globs, and which of their mutants lie in a wanted method. */
record Methods(List<String> classes, Predicate<MutationDetails> wanted) {

    static Methods listedIn(Path file) throws IOException {
        List<String> classes = new ArrayList<>();
        Set<String> methods = new HashSet<>();
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith(" ")) {
                for (String method : line.strip().split(" +", -1)) {
                    methods.add(classes.get(classes.size() - 1) + "#" + method);
                }
            } else if (!line.isBlank() && !line.startsWith("#")) {
                classes.add(line.strip());
            }
        }
        return new Methods(
                classes, mutant -> methods.contains(mutant.getClassName().asJavaName() + "#" + methodOf(mutant)));
    }

    /** A lambda belongs to the method in which it is written. */
    static String methodOf(MutationDetails mutant) {
        return mutant.getMethod().replaceAll("^lambda\\$(.*)\\$\\d+$", "$1");
    }
}
