package dev.beantck.cli.internal.targets;

import java.util.ArrayList;
import java.util.List;

/**
 * A library that a container treats as optional and that some rules need.
 *
 * @param coordinates {@code group:artifact:version}
 * @param marker a class by which to see that a class path already has it
 */
public record OptionalLibrary(String coordinates, String marker) {
    public static final OptionalLibrary JAVAX_ANNOTATIONS =
            new OptionalLibrary("javax.annotation:javax.annotation-api:1.3.2", "javax.annotation.PostConstruct");
    private static final String VALIDATOR = "org.hibernate.validator.HibernateValidator";

    private static final List<OptionalLibrary> JAVAX = List.of(
            JAVAX_ANNOTATIONS,
            new OptionalLibrary("javax.servlet:javax.servlet-api:4.0.1", "javax.servlet.ServletContext"),
            new OptionalLibrary("org.hibernate.validator:hibernate-validator:6.2.5.Final", VALIDATOR),
            new OptionalLibrary("org.glassfish:jakarta.el:3.0.4", "com.sun.el.ExpressionFactoryImpl"));

    private static final List<OptionalLibrary> JAKARTA = List.of(
            JAVAX_ANNOTATIONS,
            new OptionalLibrary("jakarta.annotation:jakarta.annotation-api:3.0.0", "jakarta.annotation.PostConstruct"),
            new OptionalLibrary("jakarta.servlet:jakarta.servlet-api:6.1.0", "jakarta.servlet.ServletContext"),
            new OptionalLibrary("org.hibernate.validator:hibernate-validator:9.2.0.Final", VALIDATOR),
            new OptionalLibrary(
                    "org.glassfish.expressly:expressly:6.0.0", "org.glassfish.expressly.ExpressionFactoryImpl"));

    public static List<OptionalLibrary> of(Release spring) {
        List<OptionalLibrary> optional = new ArrayList<>(spring.isFrom(6, 0) ? JAKARTA : JAVAX);
        optional.add(
                0,
                new OptionalLibrary(
                        "org.springframework:spring-web:" + spring.springVersion(),
                        "org.springframework.web.context.ServletContextAware"));
        return optional;
    }
}
