package dev.beantck.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.adapters.spring.SpringForkAdapter;
import dev.beantck.cli.internal.targets.Jars;
import dev.beantck.core.Isolation;
import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.catalogue.Profile;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The rules on {@link RelocatedSpring}, in workers that have no class of Spring's. */
class ForkIT {
    /** What the adapter cannot do without. */
    private static final String CORE = """
            org.springframework -> com.acme
            DefaultListableBeanFactory -> StandardBeanFactory
            DisposableBeanAdapter -> Disposal
            ConfigurableListableBeanFactory#preInstantiateSingletons -> createSingletons
            BeanPostProcessor#postProcessAfterInitialization -> afterInitialization
            """;

    private static String classPath;

    public static class Whole extends SpringForkAdapter {
        public Whole() {
            super(
                    CORE,
                    "org.springframework.aop -> net.weave",
                    "InitializingBean -> com.acme.life.Initializable",
                    "BeanNameAware -> Named",
                    "LookupOverride -> LookupMethod",
                    "Ordered#getOrder -> rank",
                    "AbstractBeanDefinition#setDependencyCheck -> checkDependencies",
                    "AbstractBeanDefinition#setPrimary -> prefer",
                    "AbstractApplicationContext#onRefresh -> refreshing");
        }
    }

    /** To the kit, what a mapping leaves out is what the fork lacks. */
    public static class Partial extends SpringForkAdapter {
        public Partial() {
            super(CORE);
        }
    }

    public static class Isolated extends Whole {
        @Override
        public Isolation isolation() {
            return Isolation.CONTAINER;
        }
    }

    public static class PackagesOnly extends SpringForkAdapter {
        public PackagesOnly() {
            super("org.springframework -> com.acme");
        }
    }

    @BeforeAll
    static void relocate(@TempDir Path folder) throws IOException {
        List<Path> jars = RelocatedSpring.of(CommandsIT.stock(Profile.newest().pinnedRelease()), folder);
        assertThat(jars).noneMatch(jar -> jar.getFileName().toString().startsWith("spring"));
        jars.add(Jars.homeOf(ForkIT.class));
        classPath = jars.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
    }

    @Test
    void theForkPassesEveryRuleAsSpringDoes() {
        verify(Whole.class).exitsWith(0).prints(Catalogue.builtIn().files().size() + " passed");
    }

    @Test
    void exceptionsAndWarningsAreComparedToo(@TempDir Path rules) throws IOException {
        Path released = Path.of("src/test/resources/released/rules");
        Files.copy(released.resolve("definitions.yaml"), rules.resolve("altered.yaml"));
        Files.writeString(
                rules.resolve("altered.7.1.approved.txt"),
                Files.readString(released.resolve("definitions.7.1.approved.txt"))
                        .replace("DisposableBeanAdapter", "Other")
                        .replace("BeanCreationException", "OtherException"));

        verify(Whole.class, "--no-built-in", "--rules", rules)
                .exitsWith(1)
                .prints("+  ~ warning from DisposableBeanAdapter", "+  ~ exception BeanCreationException");
    }

    @Test
    void whatTheForkLacksIsUnsupportedAndFailsNothing(@TempDir Path folder) throws IOException {
        Path report = folder.resolve("report.json");

        verify(Partial.class, "--json", report).exitsWith(0).prints(" 0 failed", " 0 errors");

        assertThat(Files.readString(report))
                .contains("Hook.AFTER_PROPERTIES_SET", "Hook.SET_BEAN_NAME", "Hook.ORDER", "Service.AUTO_PROXY_CREATOR")
                .contains("Feature.METHOD_INJECTION", "Feature.DEPENDENCY_CHECK", "Feature.CONTEXT_HOOKS")
                .contains("Feature.PRIMARY");
    }

    @Test
    void theForkCanBeLoadedAnewForEachRule() {
        verify(Isolated.class, "--rule", "null-returns/null-keeps-last-object")
                .exitsWith(0)
                .prints("1 passed");
    }

    @Test
    void aClassThatTheAdapterNeedsMustBeMapped() {
        verify(PackagesOnly.class, "--rule", "null-returns/null-keeps-last-object")
                .refuses(
                        "needs DefaultListableBeanFactory, sought as com.acme.beans.factory.support.DefaultListable",
                        "needs ConfigurableListableBeanFactory#preInstantiateSingletons");
    }

    private static Invocation verify(Class<?> adapter, Object... options) {
        List<Object> words = new ArrayList<>(List.of("verify", "adapter:" + adapter.getName(), "-cp", classPath));
        words.addAll(List.of(options));
        return Invocation.of(words.toArray());
    }
}
