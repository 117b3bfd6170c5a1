package dev.beantck.app.internal.recording;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;

/**
 * The definitions that a context had at the end of start-up.
 *
 * @param names in the order of their registration
 */
public record FinalDefinitions(BeanDefinitionRegistry registry, List<String> names, int given) {

    /** Whether the definition at this position was there before the first factory processor ran. */
    public boolean wasGiven(int position) {
        return position < given;
    }

    public @Nullable BeanDefinition get(String name) {
        return registry.containsBeanDefinition(name) ? registry.getBeanDefinition(name) : null;
    }
}
