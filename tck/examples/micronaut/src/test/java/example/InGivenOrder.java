package example;

import io.micronaut.context.ApplicationContext;
import io.micronaut.context.DefaultApplicationContext;
import io.micronaut.context.DefaultApplicationContextBuilder;
import io.micronaut.inject.BeanDefinitionReference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Builds a context that gets its definitions in the order of the given classes. Otherwise that order is the one in which
 * the file system lists them, which differs between machines.
 */
class InGivenOrder extends DefaultApplicationContextBuilder {

    private final List<String> classNames;

    InGivenOrder(List<Class<?>> classes) {
        classNames = classes.stream().map(Class::getName).toList();
        deduceEnvironment(false).deduceCloudEnvironment(false).banner(false);
    }

    @Override
    protected ApplicationContext newApplicationContext() {
        return new DefaultApplicationContext(this) {
            @Override
            @SuppressWarnings("rawtypes") // Micronaut's signature has the raw type.
            protected List<BeanDefinitionReference> resolveBeanDefinitionReferences() {
                var found = new ArrayList<>(super.resolveBeanDefinitionReferences());
                found.sort(Comparator.comparing(reference -> reference.getBeanDefinitionName()));
                found.sort(Comparator.comparing(reference -> methodNumber(reference.getBeanDefinitionName())));
                found.sort(Comparator.comparingInt(reference -> classNames.indexOf(reference.getName())));
                return found;
            }
        };
    }

    /** Micronaut numbers the definitions of a class's bean methods in source order. */
    private static String methodNumber(String definitionName) {
        return definitionName.replaceFirst(".*?(\\d?)(\\$Definition.*)?$", "$1");
    }
}
