package dev.beantck.cli.internal.targets;

import java.util.ArrayList;
import java.util.List;

/**
 * A library that a container treats as optional and that some rules need.
 *
 * @param coordinates {@code group:artifact:version}
 * @param marker a class by which to see that a class path already has it
 */
public record Companion(String coordinates, String marker) {
    static final Companion JAVAX_ANNOTATIONS =
            new Companion("javax.annotation:javax.annotation-api:1.3.2", "javax.annotation.PostConstruct");
    private static final String VALIDATOR = "org.hibernate.validator.HibernateValidator";

    private static final List<Companion> JAVAX = List.of(
            JAVAX_ANNOTATIONS,
            new Companion("javax.servlet:javax.servlet-api:4.0.1", "javax.servlet.ServletContext"),
            new Companion("org.hibernate.validator:hibernate-validator:6.2.5.Final", VALIDATOR),
            new Companion("org.glassfish:jakarta.el:3.0.4", "com.sun.el.ExpressionFactoryImpl"));

    private static final List<Companion> JAKARTA = List.of(
            JAVAX_ANNOTATIONS,
            new Companion("jakarta.annotation:jakarta.annotation-api:3.0.0", "jakarta.annotation.PostConstruct"),
            new Companion("jakarta.servlet:jakarta.servlet-api:6.1.0", "jakarta.servlet.ServletContext"),
            new Companion("org.hibernate.validator:hibernate-validator:9.2.0.Final", VALIDATOR),
            new Companion("org.glassfish.expressly:expressly:6.0.0", "org.glassfish.expressly.ExpressionFactoryImpl"));

    public static List<Companion> of(Release spring) {
        List<Companion> companions = new ArrayList<>(spring.isFrom(6, 0) ? JAKARTA : JAVAX);
        companions.add(
                0,
                new Companion(
                        "org.springframework:spring-web:" + spring.springVersion(),
                        "org.springframework.web.context.ServletContextAware"));
        return companions;
    }
}
