package dev.beantck.cli.internal.export;

import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.text.InputException;
import java.util.List;

/** How a program speaks to one kind of container. All results are Java source with qualified names. */
interface Api {
    /** The resource with the members of {@code Trace} that depend on the container. */
    String supportResource();

    String containerType();

    /** The type of what definitions are added to. */
    String registryType();

    /** Statements that come before any container is made. */
    Code preparation();

    /** Statements that make a container, and pass its registry to the named method. */
    Code creation(boolean parent, String filler);

    /** Classes that the statements above need. */
    default Code classes() {
        return new Code();
    }

    /** Statements that configure the variable {@code registry} before it gets definitions. */
    Code configuration();

    String definitionType();

    /** Statements that return the bean's definition. */
    Code definition(Bean bean);

    /** Statements that add the definition and its aliases to a registry. */
    List<String> registration(Bean bean, String registry);

    String registryOf(String container);

    /** The call that carries out a command; {@code object} is the object that it hands over, if any. */
    String call(Action command, String container, String object);

    /** The method of the main class that returns the bean's definition. */
    static String definitionMethod(Bean bean, Plan plan) {
        return "definitionOf" + plan.names.classOf(bean) + "()";
    }

    static InputException cannotExport(Object word) {
        return new InputException("cannot export '" + word + "'");
    }
}
