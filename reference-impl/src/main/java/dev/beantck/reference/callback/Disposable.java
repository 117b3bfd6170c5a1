package dev.beantck.reference.callback;

/** A bean that cleans up, after its annotated destroy methods and before its defined one. */
public interface Disposable {

    /** Releases what the bean holds. An exception becomes a warning. */
    void dispose() throws Exception;
}
