package dev.beantck.reference;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A failure that the container reports. A call at the wrong time gets an {@link IllegalStateException} instead. */
public abstract sealed class ContainerException extends RuntimeException {

    private ContainerException(String message, @Nullable Throwable cause) {
        super(cause == null ? message : message + ": " + describe(cause), cause);
    }

    private static String describe(Throwable cause) {
        return cause instanceof ContainerException ? String.valueOf(cause.getMessage()) : cause.toString();
    }

    /** A bean could not be created. */
    public static sealed class CreationFailed extends ContainerException {
        private final String bean;

        public CreationFailed(String bean, String reason, @Nullable Throwable cause) {
            super("Cannot create '" + bean + "': " + reason, cause);
            this.bean = bean;
        }

        /** Returns the name of the bean. */
        public String bean() {
            return bean;
        }
    }

    /** A bean was needed while it was being created, and could not be handed out unfinished. */
    public static final class InCreation extends CreationFailed {
        public InCreation(String bean, String reason) {
            super(bean, reason, null);
        }
    }

    /** A new singleton was needed while the singletons were being destroyed. */
    public static final class CreationNotAllowed extends CreationFailed {
        public CreationNotAllowed(String bean) {
            super(bean, "the singletons are being destroyed", null);
        }
    }

    /** A field, parameter or property of a bean could not be given a value. */
    public static final class Unsatisfied extends CreationFailed {
        public Unsatisfied(String bean, String member, @Nullable Throwable cause) {
            super(bean, "no value for " + member, cause);
        }
    }

    /** A constructor or factory method threw. */
    public static final class InstantiationFailed extends ContainerException {
        public InstantiationFailed(String reason, @Nullable Throwable cause) {
            super(reason, cause);
        }
    }

    /** Setters threw. The first failure is the cause. */
    public static final class PropertyFailed extends ContainerException {
        public PropertyFailed(Map<String, Throwable> failures) {
            super(
                    "Cannot set " + failures.keySet(),
                    failures.values().iterator().next());
            failures.values().stream().skip(1).forEach(this::addSuppressed);
        }
    }

    /** No bean fits a name or a type. */
    public static sealed class NoSuchBean extends ContainerException {
        public NoSuchBean(String wanted) {
            super("There is no " + wanted, null);
        }
    }

    /** Several beans fit a type where one was needed. */
    public static final class Ambiguous extends NoSuchBean {
        public Ambiguous(Class<?> type, List<String> candidates) {
            super("single bean of type " + type.getName() + ", but " + candidates);
        }
    }

    /** A bean or value is not of the type needed. */
    public static final class WrongType extends ContainerException {
        public WrongType(String what, Class<?> needed) {
            super(what + " is not a " + needed.getName(), null);
        }
    }

    /** A definition cannot be used as written. */
    public static final class InvalidDefinition extends ContainerException {
        public InvalidDefinition(String bean, String reason) {
            this(bean, reason, null);
        }

        public InvalidDefinition(String bean, String reason, @Nullable Throwable cause) {
            super("The definition of '" + bean + "' " + reason, cause);
        }
    }

    /** The start method of a lifecycle bean threw. */
    public static final class StartFailed extends ContainerException {
        public StartFailed(String bean, Throwable cause) {
            super("Cannot start '" + bean + "'", cause);
        }
    }
}
