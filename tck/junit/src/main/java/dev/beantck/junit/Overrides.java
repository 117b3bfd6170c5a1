package dev.beantck.junit;

import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** The kit's properties. JUnit finds them among its configuration parameters, which include the system properties. */
record Overrides(Function<String, Optional<String>> parameters) {

    static final String PREFIX = "beantck.";

    /** A blank value counts as none, because that is what a build passes on for a property that nobody set. */
    Optional<String> get(String name) {
        return parameters.apply(PREFIX + name).map(String::strip).filter(value -> !value.isEmpty());
    }

    static final class Resolver implements ParameterResolver {

        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Overrides.class;
        }

        @Override
        public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
            return new Overrides(context::getConfigurationParameter);
        }
    }
}
