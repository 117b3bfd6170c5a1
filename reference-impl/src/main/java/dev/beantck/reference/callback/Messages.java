package dev.beantck.reference.callback;

/** Supplies a context's texts, if it is the bean named {@value #BEAN_NAME}. */
public interface Messages {
    String BEAN_NAME = "messages";

    /** Returns the text for a key; by default the key itself. */
    default String text(String key) {
        return key;
    }
}
