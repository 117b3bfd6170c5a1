package dev.beantck.app.internal.recording;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanDefinition;
import org.springframework.beans.factory.support.DefaultListableBeanFactory;

/** The definitions that a context had at the end of start-up. */
public final class FinalDefinitions {

    private final DefaultListableBeanFactory factory;
    private final List<String> names;
    private final int given;

    FinalDefinitions(DefaultListableBeanFactory factory, int given) {
        this.factory = factory;
        this.names = List.of(factory.getBeanDefinitionNames());
        this.given = given;
    }

    /** In the order of their registration. */
    public List<String> names() {
        return names;
    }

    /** Whether the definition at this position was there before the first factory processor ran. */
    public boolean wasGiven(int position) {
        return position < given;
    }

    public @Nullable BeanDefinition get(String name) {
        return factory.containsBeanDefinition(name) ? factory.getBeanDefinition(name) : null;
    }
}
