package dev.beantck.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.beantck.reference.ContainerException.Ambiguous;
import dev.beantck.reference.ContainerException.CreationFailed;
import dev.beantck.reference.annotation.Bean;
import dev.beantck.reference.annotation.Configuration;
import dev.beantck.reference.annotation.Inject;
import dev.beantck.reference.annotation.Primary;
import dev.beantck.reference.annotation.Priority;
import dev.beantck.reference.annotation.Qualifier;
import dev.beantck.reference.annotation.Resource;
import dev.beantck.reference.callback.FactoryBean;
import org.junit.jupiter.api.Test;

/** How one of several beans of a type is chosen. */
class AutowiringTest {
    private final Context context = Context.builder()
            .annotations()
            .settings(Settings.DEFAULT.withWarnings(warning -> {}))
            .build();
    private final Container container = context.container();

    private static Definition text(String text) {
        return Definition.of(new Recipe.Supply(String.class, () -> text));
    }

    private <T> T created(Class<T> type) {
        context.refresh();
        return type.cast(container.create(type));
    }

    @Test
    void primaryWinsOverTheNameOfTheFieldAndInALookup() {
        container.define("text", text("named"));
        container.define("other", text("primary").primary(true));

        assertThat(created(ByName.class).text).isEqualTo("primary");
        assertThat(container.get(String.class)).isEqualTo("primary");
    }

    @Test
    void qualifierWinsOverPrimary() {
        container.define("other", text("primary").primary(true));
        container.define("labelled", text("qualified").qualifier("wanted"));

        assertThat(created(ByQualifier.class).text).isEqualTo("qualified");
    }

    @Test
    void nameOfTheFieldDecidesWithoutAPrimary() {
        container.define("other", text("other"));
        container.define("text", text("named"));

        assertThat(created(ByName.class).text).isEqualTo("named");
        assertThatThrownBy(() -> container.get(String.class)).isInstanceOf(Ambiguous.class);
    }

    @Test
    void twoPrimariesAreAmbiguous() {
        container.define("one", text("one").primary(true));
        container.define("two", text("two").primary(true));

        assertThatThrownBy(() -> container.get(String.class))
                .isInstanceOf(Ambiguous.class)
                .hasMessageContaining("[one, two]");
    }

    @Test
    void childDefinitionDoesNotInheritPrimary() {
        container.define("base", text("text").primary(true));
        container.define("heir", new Definition().parent("base").recipe(new Recipe.Supply(String.class, () -> "heir")));

        assertThat(container.get(String.class)).isEqualTo("text");
    }

    @Test
    void primaryFactoryBeanWinsBeforeItExists() {
        container.define("text", text("named"));
        container.define(
                "factory",
                Definition.of(ContainerTest.TextFactory.class).lazy(true).primary(true));
        container.define("holder", Definition.of(ByName.class));
        context.refresh();

        assertThat(container.get(ByName.class).text).isEqualTo("product");
    }

    @Test
    void beanMethodCanBePrimary() {
        container.define("texts", Definition.of(Texts.class));

        assertThat(created(ByName.class).text).isEqualTo("primary");
    }

    @Test
    void lowestPriorityDecidesLast() {
        container.define("slow", Definition.of(Slow.class));
        container.define("fast", Definition.of(Fast.class));
        container.register("unranked", (Speed) () -> 0);

        assertThat(container.get(Speed.class)).isInstanceOf(Fast.class);
    }

    @Test
    void qualifierMatchesAnAliasThatOnlyTheParentKnows() {
        container.define("text", text("named"));
        container.define("other", text("aliased"));
        container.alias("other", "wanted");
        context.refresh();
        Context child = Context.builder().annotations().parent(context).build();
        child.container().define("holder", Definition.of(ByQualifier.class));
        child.refresh();

        assertThat(child.beans().get(ByQualifier.class).text).isEqualTo("aliased");
    }

    @Test
    void qualifierMatchesTheFactoryWhereItsProductDoesNotFit() {
        container.define("other", Definition.of(ContainerTest.TextFactory.class));
        container.define("wanted", Definition.of(ContainerTest.TextFactory.class));

        assertThat(created(WantsFactory.class).factory).isSameAs(container.get("&wanted"));
    }

    @Test
    void optionalMemberIsLeftAloneAndUnnamedResourceFallsBackOnItsType() {
        container.define("other", text("only"));

        Lenient bean = created(Lenient.class);

        assertThat(bean.number).isEqualTo(7);
        assertThat(bean.text).isEqualTo("only");
    }

    @Test
    void classWithoutADefinitionIsAutowiredOnlyThroughASoleConstructor() {
        container.define("text", text("named"));

        assertThatThrownBy(() -> created(TwoConstructors.class))
                .isInstanceOf(CreationFailed.class)
                .hasMessageContaining("no constructor");
    }

    @Test
    void autowiringTakesTheLongestConstructorThatCanBeSupplied() {
        container.define("text", text("named"));
        container.define("bean", Definition.of(TwoConstructors.class).autowire(Autowire.PARAMETERS));
        container.define("longer", Definition.of(TwoConstructors.class).autowire(Autowire.PARAMETERS));

        assertThat(container.get("bean")).isEqualTo(new TwoConstructors("named"));
        container.register("number", 2);
        assertThat(container.get("longer")).isEqualTo(new TwoConstructors("named", 2));
    }

    static class ByName {
        @Inject
        String text;
    }

    static class ByQualifier {
        @Inject
        @Qualifier("wanted")
        String text;
    }

    static class WantsFactory {
        @Inject
        @Qualifier("wanted")
        FactoryBean<?> factory;
    }

    static class Lenient {
        @Inject(required = false)
        Integer number = 7;

        @Resource
        String text;
    }

    record TwoConstructors(String text, Integer number) {
        TwoConstructors(String text) {
            this(text, 1);
        }
    }

    @Configuration
    static class Texts {
        @Bean
        String text() {
            return "named";
        }

        @Bean
        @Primary
        String other() {
            return "primary";
        }
    }

    interface Speed {
        int value();
    }

    @Priority(2)
    static class Slow implements Speed {
        @Override
        public int value() {
            return 1;
        }
    }

    @Priority(1)
    static class Fast implements Speed {
        @Override
        public int value() {
            return 2;
        }
    }
}
