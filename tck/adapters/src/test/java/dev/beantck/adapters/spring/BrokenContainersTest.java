package dev.beantck.adapters.spring;

import static java.util.Comparator.comparing;
import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.core.internal.verdict.Verdict;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Rule;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.Objects;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;
import org.springframework.beans.factory.support.MergedBeanDefinitionPostProcessor;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.OrderComparator;
import org.springframework.core.Ordered;
import org.springframework.core.PriorityOrdered;

/** Spring with one fault each. The rules about that fault must fail, and no rule that has nothing to do with it. */
class BrokenContainersTest {

    @Test
    void withoutAFaultNothingFails() {
        Verdicts verdicts = Verdicts.on(GenericApplicationContext::new);

        assertThat(verdicts.ids(Verdict.FAIL)).isEmpty();
        assertThat(verdicts.ids(Verdict.ERROR)).isEmpty();
        assertThat(verdicts.ids(Verdict.PASS)).contains("registration/priority-ordered-before-ordered");
    }

    @Test
    void tiersSwapped() {
        Verdicts verdicts = Verdicts.on(() -> new Rearranged(
                processor -> processor instanceof Ordered && !(processor instanceof MergedBeanDefinitionPostProcessor),
                comparing(PriorityOrdered.class::isInstance)));

        assertThat(verdicts.message("registration/priority-ordered-before-ordered"))
                .isEqualTo("""
                A detected PriorityOrdered BeanPostProcessor is called before a merely Ordered one, whatever their order values.
                Source (documented, essential): BeanPostProcessor; PriorityOrdered
                Note: A MergedBeanDefinitionPostProcessor is the exception: it moves to the end of the chain.
                The trace differs from the approved one.
                --- approved
                +++ actual
                @@ -1,4 +1,4 @@
                 start
                -  fir.beforeInit(target)
                   elm.beforeInit(target)
                   oak.beforeInit(target)
                +  fir.beforeInit(target)
                Here beforeInit is BeanPostProcessor.postProcessBeforeInitialization.
                Rerun: the command
                """);
        assertThat(verdicts.rules(Verdict.FAIL))
                .allMatch(has(Key.PRIORITY_ORDER).and(has(Key.ORDER).or(has(Key.IS))));
    }

    @Test
    void mergedDefinitionProcessorsLeftInTheirTiers() {
        Verdicts verdicts = Verdicts.on(() -> new Rearranged(processor -> true, OrderComparator.INSTANCE::compare));

        assertThat(verdicts.ids(Verdict.FAIL))
                .contains("registration/merged-definition-processors-move-last")
                .doesNotContain("registration/priority-ordered-before-ordered", "registration/lower-order-value-first");
    }

    @Test
    void nullIgnored() {
        Verdicts verdicts = Verdicts.on(() -> new GenericApplicationContext(new NullIgnoringFactory()));

        assertThat(verdicts.ids(Verdict.FAIL))
                .contains(
                        "null-returns/before-init-null-ends-chain",
                        "null-returns/after-init-null-ends-chain",
                        "null-returns/before-init-null-skips-post-construct")
                .doesNotContain("null-returns/null-keeps-last-object");
        assertThat(verdicts.message("null-returns/before-init-null-ends-chain")).contains("""
                   second.beforeInit(target)
                     returns null
                +  third.beforeInit(target)
                """);
        assertThat(verdicts.rules(Verdict.FAIL))
                .allMatch(rule -> rule.scenario().actions().stream()
                        .anyMatch(action -> action.verb() == Verb.RETURN_NULL || action.verb() == Verb.RETURN_BEAN));
    }

    @Test
    void shortcutStillInitialized() {
        Verdicts verdicts = Verdicts.on(() -> new GenericApplicationContext(new ShortcutInitializingFactory()));

        assertThat(verdicts.ids(Verdict.FAIL))
                .contains(
                        "shortcut/only-after-init-applies",
                        "shortcut/skips-annotations-and-init-method",
                        "shortcut/skips-init-callbacks",
                        "shortcut/skips-aware-callbacks")
                .doesNotContain("shortcut/first-object-wins", "shortcut/object-replaces-construction");
        assertThat(verdicts.message("shortcut/only-after-init-applies")).contains("""
                     returns substitute(cut, by p)
                +  p.beforeInit(substitute(cut, by p))
                   p.afterInit(substitute(cut, by p))
                """);
        assertThat(verdicts.rules(Verdict.FAIL))
                .allMatch(rule -> rule.scenario().beans().stream()
                        .anyMatch(bean -> bean.hooks().contains(Hook.BEFORE_INSTANTIATION)));
    }

    private static Predicate<Rule> has(Key key) {
        return rule -> rule.scenario().beans().stream().anyMatch(bean -> bean.has(key));
    }

    @SuppressWarnings("deprecation")
    private static final class NullIgnoringFactory extends DefaultListableBeanFactory {
        @Override
        public Object applyBeanPostProcessorsBeforeInitialization(Object bean, String name) {
            for (BeanPostProcessor processor : getBeanPostProcessors()) {
                bean = Objects.requireNonNullElse(processor.postProcessBeforeInitialization(bean, name), bean);
            }
            return bean;
        }

        @Override
        public Object applyBeanPostProcessorsAfterInitialization(Object bean, String name) {
            for (BeanPostProcessor processor : getBeanPostProcessors()) {
                bean = Objects.requireNonNullElse(processor.postProcessAfterInitialization(bean, name), bean);
            }
            return bean;
        }
    }

    private static final class ShortcutInitializingFactory extends DefaultListableBeanFactory {
        private boolean afterInitIsDue;

        @Override
        protected Object applyBeanPostProcessorsBeforeInstantiation(Class<?> type, String name) {
            Object shortcut = super.applyBeanPostProcessorsBeforeInstantiation(type, name);
            if (shortcut == null) {
                return null;
            }
            // The caller still runs the after-initialization chain, so it is left out here.
            afterInitIsDue = true;
            try {
                return initializeBean(name, shortcut, (RootBeanDefinition) getMergedBeanDefinition(name));
            } finally {
                afterInitIsDue = false;
            }
        }

        @Override
        @SuppressWarnings("deprecation")
        public Object applyBeanPostProcessorsAfterInitialization(Object bean, String name) {
            return afterInitIsDue ? bean : super.applyBeanPostProcessorsAfterInitialization(bean, name);
        }
    }
}
