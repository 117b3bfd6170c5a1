package dev.beantck.app;

import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import dev.beantck.app.internal.pitfalls.HiddenType;
import dev.beantck.app.internal.pitfalls.IgnoredOrder;
import dev.beantck.app.internal.pitfalls.InstanceBeanMethod;
import dev.beantck.app.internal.pitfalls.JavaxAnnotations;
import dev.beantck.app.internal.pitfalls.MissedInjection;
import java.util.List;

/**
 * ArchUnit rules for lifecycle mistakes that Spring accepts in silence. Each violation says what to do and names the
 * catalogue rule that proves it.
 *
 * <pre>{@code
 * LifecyclePitfalls.ALL.check(new ClassFileImporter().importPackages("com.example.shop"));
 * }</pre>
 */
public final class LifecyclePitfalls {

    /** No {@code @Order} on a processor, or on its {@code @Bean} method, where it has no effect. */
    public static final ArchRule NO_IGNORED_ORDER = IgnoredOrder.RULE;

    /** No processor from a {@code @Bean} method that is not static. */
    public static final ArchRule NO_INSTANCE_BEAN_METHOD = InstanceBeanMethod.RULE;

    /** No {@code @Bean} return type that hides a processor interface, {@code Ordered} or {@code PriorityOrdered}. */
    public static final ArchRule NO_HIDDEN_PROCESSOR_TYPE = HiddenType.RULE;

    /** No injection annotation in a factory processor or in a {@code PriorityOrdered} bean processor. */
    public static final ArchRule NO_MISSED_INJECTION = MissedInjection.RULE;

    /** No javax {@code @PostConstruct} or {@code @PreDestroy}, if the Spring on the class path ignores them. */
    public static final ArchRule NO_IGNORED_JAVAX_ANNOTATION = JavaxAnnotations.RULE;

    /** All the rules of this class. Later releases may add to them. */
    public static final ArchRule ALL = CompositeArchRule.of(List.of(
                    NO_IGNORED_ORDER,
                    NO_INSTANCE_BEAN_METHOD,
                    NO_HIDDEN_PROCESSOR_TYPE,
                    NO_MISSED_INJECTION,
                    NO_IGNORED_JAVAX_ANNOTATION))
            .as("classes should avoid the pitfalls of Spring's bean lifecycle");

    private LifecyclePitfalls() {}
}
