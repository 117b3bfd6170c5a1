package dev.beantck.reference.service;

/** Supplies a context's texts, if it is the bean named {@value #BEAN_NAME}. */
public interface Messages {
    String BEAN_NAME = "messageSource";

    /** Returns the text for a key; by default the key itself. */
    default String text(String key) {
        return key;
    }
}
