package dev.beantck.app;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.extension.BeforeTestExecutionCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.platform.commons.support.AnnotationSupport;
import org.springframework.test.context.junit.jupiter.SpringExtension;

/**
 * Verifies once for each guarded class. It waits for the first test: asking for the context sooner would start it ahead of
 * what other extensions prepare for it, such as a database.
 */
final class GuardExtension implements BeforeTestExecutionCallback {

    @Override
    public void beforeTestExecution(ExtensionContext test) {
        for (var scope = test.getParent();
                scope.isPresent();
                scope = scope.get().getParent()) {
            ExtensionContext enclosing = scope.get();
            Optional<GuardLifecycle> settings = enclosing
                    .getElement()
                    .filter(Class.class::isInstance)
                    .flatMap(type -> AnnotationSupport.findAnnotation(type, GuardLifecycle.class));
            if (settings.isPresent() && isFirstTestOf(enclosing)) {
                guard(settings.get(), enclosing.getRequiredTestClass())
                        .verify(SpringExtension.getApplicationContext(enclosing));
            }
        }
    }

    /** Plain get and put, since JUnit 5 and 6 name the atomic operation differently. */
    private synchronized boolean isFirstTestOf(ExtensionContext testClass) {
        ExtensionContext.Store store = testClass.getStore(Namespace.create(GuardExtension.class));
        boolean first = store.get(testClass.getUniqueId()) == null;
        store.put(testClass.getUniqueId(), true);
        return first;
    }

    private static LifecycleGuard guard(GuardLifecycle settings, Class<?> testClass) {
        Path approved = settings.approved().isEmpty()
                ? Path.of(
                        "src/test/resources",
                        testClass.getName().replace('.', '/').replace('$', '.') + ".approved.txt")
                : Path.of(settings.approved());
        LifecycleGuard guard = LifecycleGuard.approvedIn(approved).packages(settings.packages());
        return settings.exactOrder() ? guard.exactOrder() : guard;
    }
}
