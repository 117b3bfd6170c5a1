package dev.beantck.adapters.spring.internal;

import dev.beantck.core.FailureKind;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.BeanInstantiationException;
import org.springframework.beans.PropertyAccessException;
import org.springframework.beans.PropertyBatchUpdateException;
import org.springframework.beans.factory.BeanCreationException;
import org.springframework.beans.factory.BeanCreationNotAllowedException;
import org.springframework.beans.factory.BeanCurrentlyInCreationException;
import org.springframework.beans.factory.NoSuchBeanDefinitionException;
import org.springframework.context.ApplicationContextException;

/** Spring's exceptions in the kit's terms. */
public final class SpringFailures {
    private SpringFailures() {}

    public static FailureKind kindOf(Throwable failure) {
        return subclassesFirst().stream()
                .filter(entry -> entry.getKey().isInstance(failure))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(FailureKind.OTHER);
    }

    public static @Nullable Throwable causeOf(Throwable failure) {
        return failure instanceof PropertyBatchUpdateException batch
                ? batch.getPropertyAccessExceptions()[0]
                : failure.getCause();
    }

    /** Not a constant, so that this class still loads with a fork that lacks one of them. */
    private static List<Map.Entry<Class<?>, FailureKind>> subclassesFirst() {
        return List.of(
                Map.entry(BeanCurrentlyInCreationException.class, FailureKind.CYCLE),
                Map.entry(BeanCreationNotAllowedException.class, FailureKind.CREATION_NOT_ALLOWED),
                Map.entry(BeanCreationException.class, FailureKind.CREATION),
                Map.entry(BeanInstantiationException.class, FailureKind.INSTANTIATION),
                Map.entry(PropertyBatchUpdateException.class, FailureKind.PROPERTY),
                Map.entry(PropertyAccessException.class, FailureKind.PROPERTY),
                Map.entry(NoSuchBeanDefinitionException.class, FailureKind.NO_SUCH_BEAN),
                Map.entry(ApplicationContextException.class, FailureKind.START),
                Map.entry(IllegalStateException.class, FailureKind.ILLEGAL_STATE));
    }
}
