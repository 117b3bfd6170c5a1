package dev.beantck.toys;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.core.Container;
import dev.beantck.core.Setup;
import dev.beantck.core.internal.dialect.Bindings;
import dev.beantck.core.internal.verdict.Result;
import dev.beantck.core.internal.verdict.Verdict;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OwnInterfacesTest {

    @Test
    void aDozenHooksTakeFortyLinesImportsIncluded() throws IOException {
        assertThat(Bindings.of(new MiniAdapter().dialect()).hooks()).hasSize(12);
        assertThat(Files.readAllLines(Path.of("src/test/java/dev/beantck/toys/MiniAdapter.java")))
                .hasSizeLessThanOrEqualTo(40);
    }

    @Test
    void theContainerPassesWhatItDoesAndFailsWhatItDoesNot() {
        Map<String, Result> results = Toys.verify(
                new MiniAdapter(),
                "registration/*",
                "null-returns/*",
                "shortcut/*",
                "population/veto-*",
                "destruction/*");

        assertThat(results.values()).extracting(Result::verdict).doesNotContain(Verdict.ERROR);
        assertThat(Stream.of(
                        "registration/lower-order-value-first",
                        "registration/unordered-keep-definition-order",
                        "null-returns/after-init-null-ends-chain",
                        "shortcut/first-object-wins",
                        "shortcut/only-after-init-applies",
                        "population/veto-spares-initialization",
                        "destruction/processor-sees-bean-without-callbacks"))
                .allSatisfy(id -> assertThat(results.get(id).verdict()).as(id).isEqualTo(Verdict.PASS));
        assertThat(results.get("null-returns/before-init-null-ends-chain").verdict())
                .isEqualTo(Verdict.FAIL);
        assertThat(results.get("registration/priority-ordered-before-ordered").missing())
                .containsExactly("Hook.PRIORITY_ORDER");
    }

    @Test
    void aStackOverflowIsNoRefusalHoweverOftenItIsWrapped() {
        MiniAdapter wrapping = new MiniAdapter() {
            @Override
            public Container create(Setup setup) {
                Exception wrapped = Stream.iterate(
                                new Exception(new StackOverflowError()), cause -> new Exception("again", cause))
                        .skip(300)
                        .findFirst()
                        .orElseThrow();
                return Container.of(
                        () -> {
                            throw wrapped;
                        },
                        name -> null,
                        () -> {});
            }
        };

        assertThat(Toys.run(wrapping, "beans: {a: {}}, steps: start").get(0)).contains("overflowed its stack");
    }

    @Test
    void aMethodNamedAfterTheInitInterfaceTakesTheContainersNameUnlessThatIsTaken() {
        List<List<String>> methods = new ArrayList<>();
        MiniAdapter observing = new MiniAdapter() {
            @Override
            public Container create(Setup setup) {
                methods.add(Stream.of(setup.definitions().get(0).type().getMethods())
                        .map(Method::getName)
                        .toList());
                return super.create(setup);
            }
        };

        Toys.run(
                observing,
                "beans: {a: {methods: {afterPropertiesSet: {}}}}, steps: start",
                "beans: {a: {methods: {afterPropertiesSet: {}, started: {}}}}, steps: start");

        assertThat(methods.get(0)).contains("started").doesNotContain("afterPropertiesSet");
        assertThat(methods.get(1)).contains("started", "afterPropertiesSet");
    }

    @Test
    void injectionIntoFieldsShowsInTheWiring() {
        assertThat(Toys.run(
                        new MiniAdapter(),
                        "beans: {a: {needs: property b}, b: {}}, steps: [start, get a]",
                        "beans: {a: {needs: property b, hooks: setter}, b: {}}, steps: start"))
                .containsExactly("start\nget a\n  gives a{b=b}\n", "Unsupported[missing=[Feature.SETTER_CALLS]]");
    }
}
