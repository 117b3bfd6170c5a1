package dev.beantck.reference.callback;

/** A bean that finishes its own set-up, after its annotated init methods and before its defined one. */
public interface Initializing {
    void initialize() throws Exception;
}
