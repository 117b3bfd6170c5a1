package dev.beantck.mutation;

import dev.beantck.adapters.reference.ReferenceAdapter;
import dev.beantck.adapters.spring.SpringAdapter;
import dev.beantck.core.ContainerAdapter;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A container whose code is mutated. Paths are relative to the root of the checkout. */
enum Subject {
    REFERENCE,
    SPRING;

    ContainerAdapter adapter() {
        return this == SPRING ? new SpringAdapter() : new ReferenceAdapter();
    }

    Methods methods() throws IOException {
        return this == SPRING
                ? Methods.listedIn(Path.of("tck/mutation/spring-methods.txt"))
                : new Methods(List.of("dev.beantck.reference.*"), mutant -> true);
    }

    /** The entries of this JVM's class path that hold the container. */
    List<String> code(List<String> classPath) {
        String pattern = this == SPRING ? "spring-(beans|context)" : "(beantck-)?reference-impl";
        return classPath.stream()
                .filter(entry -> entry.replace(File.separatorChar, '/').matches(".*/" + pattern + "/.*"))
                .toList();
    }

    Path folder() {
        return Path.of("tck/mutation/target", name().toLowerCase(Locale.ROOT));
    }
}
