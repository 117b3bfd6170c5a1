package dev.beantck.app;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Compares the bean lifecycle of a Spring test's context with an approved file, and fails the first test of the class if
 * they differ. The class needs at least one test, which may be empty.
 *
 * <p>The context stays in Spring's test context cache, open and shared with classes that lack this annotation.
 *
 * @see LifecycleGuard
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
@ExtendWith(GuardExtension.class)
public @interface GuardLifecycle {

    /**
     * The approved file, relative to the working directory. For {@code com.example.ShopTest} the default is {@code
     * src/test/resources/com/example/ShopTest.approved.txt}.
     */
    String approved() default "";

    /** See {@link LifecycleGuard#packages}. */
    String[] packages() default {};

    /** See {@link LifecycleGuard#exactOrder}. */
    boolean exactOrder() default false;
}
