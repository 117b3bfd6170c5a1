package dev.beantck.reference.callback;

/** A singleton that wants to know when all eager singletons exist. One that is created later is never told. */
public interface SingletonsReady {
    void singletonsReady();
}
