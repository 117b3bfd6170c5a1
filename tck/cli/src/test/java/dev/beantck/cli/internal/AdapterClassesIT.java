package dev.beantck.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.cli.internal.targets.Jars;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.internal.compile.Javac;
import dev.beantck.core.internal.source.SourceFile;
import dev.beantck.fixtures.Hook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Classes of a user's that the kit cannot work with. It says so once, with the remedy. */
class AdapterClassesIT {
    private static final int NEXT_JAVA = Runtime.version().feature() + 1;

    @TempDir
    Path classes;

    @ParameterizedTest
    @ValueSource(strings = {"Adapter", "Init"})
    void aClassFileThatIsTooNewNamesBothJavas(String name) throws IOException {
        compile("annotation(Hook.POST_CONSTRUCT, Init.class)");
        Path file = classes.resolve(name + ".class");
        byte[] bytes = Files.readAllBytes(file);
        bytes[7] = (byte) (NEXT_JAVA + 44); // the major version
        Files.write(file, bytes);

        verify().refuses(name + " is compiled for Java " + NEXT_JAVA, "JAVA_HOME", "--release " + (NEXT_JAVA - 1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "annotation(Hook.POST_CONSTRUCT, Init.class)",
                "mark(Mark.INJECT, Init.class)",
                "annotatedMethod(Hook.POST_CONSTRUCT, Deprecated.class, void.class, Init.class)"
            })
    void aTypeInTheUnnamedPackageIsRefusedOnce(String mapping) throws IOException {
        compile(mapping);

        Invocation run = verify();

        run.refuses("Move the container's types into a package");
        assertThat(run.out() + run.err()).containsOnlyOnce("Init is in the unnamed package");
    }

    private Invocation verify() {
        return Invocation.of("verify", "adapter:Adapter", "-cp", classes, "--rule", "initialization/*");
    }

    private void compile(String mapping) throws IOException {
        SourceFile init = new SourceFile("Init", "public @interface Init {}");
        SourceFile adapter = new SourceFile("Adapter", """
                import dev.beantck.core.*;
                import dev.beantck.fixtures.*;
                import java.util.Set;

                public class Adapter implements ContainerAdapter {
                    public Dialect dialect() { return Dialect.empty().%s; }
                    public Set<Feature> features() { return Set.of(); }
                    public Container create(Setup setup) { return null; }
                }
                """.formatted(mapping));
        try (Javac javac = new Javac()) {
            javac.compileGenerated(
                    List.of(init, adapter),
                    List.of(Jars.homeOf(ContainerAdapter.class), Jars.homeOf(Hook.class)),
                    classes);
        }
    }
}
