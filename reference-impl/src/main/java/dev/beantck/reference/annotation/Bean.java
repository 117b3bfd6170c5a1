package dev.beantck.reference.annotation;

import dev.beantck.reference.Definition;
import dev.beantck.reference.MethodChoice;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Makes a method of a {@link Configuration} class the recipe of a bean. Its parameters are found by type. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Bean {
    /** The destroy method name that stands for {@link MethodChoice.Unnamed#INFERRED}. */
    String INFERRED = "*";

    /** The bean's name; by default the method's. */
    String name() default "";

    String[] aliases() default {};

    String scope() default Definition.SINGLETON;

    boolean lazy() default false;

    String[] dependsOn() default {};

    /** The init method, or empty for none. */
    String initMethod() default "";

    /** The destroy method, or empty for none. */
    String destroyMethod() default INFERRED;
}
