package dev.beantck.core.docs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.core.Container;
import dev.beantck.core.Definition;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.internal.text.TextFiles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The guide's lists name all that the API has, and nothing that it lacks. */
class AdapterGuideTest {
    private static final String FEATURE = "`([A-Z_]+)`";
    private static final String METHOD = "`(\\w+)\\(";

    private final String features = TextFiles.read(Checkout.file("docs/adapters.md"))
            .split("(?m)^## Features$", 2)[1]
            .split("(?m)^## ", 2)[0];

    @Test
    void listsTheFeatures() {
        assertThat(listed(FEATURE))
                .hasSameElementsAs(
                        Stream.of(Feature.values()).map(Feature::name).toList());
    }

    @Test
    void listsTheMethodsOfDefinitionAndContainer() {
        assertThat(listed(METHOD))
                .hasSameElementsAs(Stream.of(Definition.class, Container.class)
                        .flatMap(type -> Stream.of(type.getMethods()))
                        .filter(method -> !Modifier.isStatic(method.getModifiers()))
                        .map(Method::getName)
                        .toList());
    }

    private List<String> listed(String pattern) {
        return Pattern.compile(pattern)
                .matcher(features)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
