package dev.beantck.adapters.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beantck.core.Mark;
import dev.beantck.core.internal.compile.Javac;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.core.internal.source.SourceFile;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.Service;
import jakarta.annotation.PostConstruct;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Spring's dialect on containers that have only some of its names, and Jakarta's annotations beside them. */
class LookAlikeTest {
    private static final URL JAKARTA =
            PostConstruct.class.getProtectionDomain().getCodeSource().getLocation();
    private static final String PROCESSOR = "beans.factory.config.BeanPostProcessor";

    private final List<SourceFile> sources = new ArrayList<>();

    @TempDir
    private Path classes;

    @Test
    void springsNamesAreFoundOnTypesWithOtherSignatures() throws Exception {
        write("interface", PROCESSOR, "{ void postProcessAfterInitialization(String name, Object bean); }");

        Bindings found = foundIn(compiled());

        assertThat(found.hooks()).containsOnlyKeys(Hook.AFTER_INIT);
        assertThat(found.hooks().get(Hook.AFTER_INIT).parameters()).containsExactly(String.class, Object.class);
    }

    @Test
    void aMethodIsFoundOnAnotherProcessorInterface() throws Exception {
        write("interface", PROCESSOR, "{}");
        write(
                "interface",
                "beans.factory.config.InstantiationAwareBeanPostProcessor",
                "extends BeanPostProcessor { Object getEarlyBeanReference(Object bean, String name); }");

        assertThat(foundIn(compiled()).hooks().get(Hook.EARLY_REFERENCE).type().getSimpleName())
                .isEqualTo("InstantiationAwareBeanPostProcessor");
    }

    @Test
    void whatTheContainerHasNotHeardOfIsLeftOut() throws Exception {
        write("interface", "beans.factory.BeanFactory", "extends AutoCloseable {}");
        write("@interface", "beans.factory.annotation.Autowired", "{}");
        write(
                "class",
                "context.event.SimpleApplicationEventMulticaster",
                "{ public SimpleApplicationEventMulticaster(Object factory) {} }");

        Bindings found = foundIn(compiled());

        assertThat(found.hooks()).isEmpty();
        assertThat(found.of(Mark.INJECT)).isPresent();
        assertThat(found.of(Mark.RESOURCE)).isEmpty();
        assertThat(found.of(Service.MULTICASTER)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void whatItLooksForIsMapped(boolean inAJar, @TempDir Path folder) throws Exception {
        write("interface", "beans.factory.BeanFactory", "{}");
        write("class", "own.Callbacks", """
                {
                    Object init = jakarta.annotation.PostConstruct.class;
                    String injection = "jakarta.annotation.Resource";
                    boolean closes(Object bean) { return bean instanceof AutoCloseable; }
                }""");
        Path jar = folder.resolve("container.jar");
        ToolProvider.findFirst("jar")
                .orElseThrow()
                .run(
                        System.out,
                        System.err,
                        "cf",
                        jar.toString(),
                        "-C",
                        compiled().toString(),
                        ".");

        Bindings found = foundIn(inAJar ? jar : classes);

        assertThat(found.hooks()).containsOnlyKeys(Hook.POST_CONSTRUCT, Hook.AUTO_CLOSE);
        assertThat(found.of(Mark.RESOURCE)).isPresent();
    }

    @Test
    void aTypeThatIsTooNewIsNotTakenForAbsent() throws Exception {
        write("interface", PROCESSOR, "{}");
        Path file = compiled().resolve("org/springframework/" + PROCESSOR.replace('.', '/') + ".class");
        byte[] bytes = Files.readAllBytes(file);
        bytes[7] = 127; // the major version
        Files.write(file, bytes);

        assertThatThrownBy(() -> foundIn(classes)).isInstanceOf(UnsupportedClassVersionError.class);
    }

    private void write(String kind, String type, String rest) {
        String name = "org.springframework." + type;
        int dot = name.lastIndexOf('.');
        sources.add(new SourceFile(
                name,
                "package %s; public %s %s %s".formatted(name.substring(0, dot), kind, name.substring(dot + 1), rest)));
    }

    private Path compiled() throws Exception {
        try (Javac javac = new Javac()) {
            javac.compileGenerated(sources, List.of(Path.of(JAKARTA.toURI())), classes);
        }
        return classes;
    }

    private static Bindings foundIn(Path home) throws IOException {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {home.toUri().toURL(), JAKARTA}, ClassLoader.getPlatformClassLoader())) {
            return Bindings.of(SpringDialect.foundBy(loader));
        }
    }
}
