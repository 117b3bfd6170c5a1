package dev.beantck.reference.callback;

/** A processor or listener with a place among its peers, ahead of those that have none. */
public interface Ordered {

    /** Returns the place; smaller values come first, and ties keep their definition order. */
    int order();
}
