package dev.beantck.reference.processor;

/** A processor that sees beans ahead of their own destruction callbacks. */
public interface DestructionProcessor extends BeanProcessor {

    /** Called with the object first constructed. An exception becomes a warning. */
    void beforeDestruction(Object bean, String name);

    /** Tells, when the bean is created, whether to call {@link #beforeDestruction} for it. */
    default boolean wantsDestruction(Object bean) {
        return true;
    }
}
