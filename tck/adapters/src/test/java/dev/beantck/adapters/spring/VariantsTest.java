package dev.beantck.adapters.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.core.internal.verdict.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The adapters for what is built on Spring, or looks like it. */
class VariantsTest {

    private static final String INIT_ORDER = "initialization/annotation-then-interface-then-method";
    private static final String CYCLE = "cycles/setter-cycle-resolves";

    @Test
    void aContainerWithSpringsInterfacesTakesFifteenLines() throws IOException {
        assertThat(Files.readAllLines(Path.of("src/test/java/dev/beantck/adapters/spring/OwnContextAdapter.java")))
                .hasSizeLessThanOrEqualTo(15);
        assertThat(Verdicts.of(new OwnContextAdapter(), CYCLE, INIT_ORDER).ids(Verdict.PASS))
                .containsExactly(CYCLE, INIT_ORDER);
    }

    @Test
    void bootForbidsCyclesAndOverriding() {
        String overriding = "scopes/replaced-definition-destroys-singleton";

        Verdicts verdicts = Verdicts.of(new BootAdapter(), CYCLE, INIT_ORDER, overriding);

        assertThat(verdicts.ids(Verdict.FAIL)).containsExactly(CYCLE, overriding);
        assertThat(verdicts.ids(Verdict.PASS)).containsExactly(INIT_ORDER);
    }

    @Test
    void aheadOfTimeTheInterfaceComesBeforeTheAnnotation() {
        String configuration = "registration/static-bean-method-spares-configuration";

        Verdicts verdicts = Verdicts.of(new SpringAotAdapter(), CYCLE, INIT_ORDER, configuration);

        assertThat(verdicts.ids(Verdict.PASS)).containsExactly(CYCLE, configuration);
        assertThat(verdicts.message(INIT_ORDER)).contains("""
                 start
                -  target.postConstruct
                   target.afterPropertiesSet
                +  target.postConstruct
                """);
    }
}
