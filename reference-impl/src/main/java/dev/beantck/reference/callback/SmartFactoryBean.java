package dev.beantck.reference.callback;

/** A {@link FactoryBean} that is asked on every request, and so must keep a shared product itself. */
public interface SmartFactoryBean<T> extends FactoryBean<T> {

    /** Tells whether start-up asks for a product. */
    default boolean isEager() {
        return false;
    }
}
