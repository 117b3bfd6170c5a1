package dev.beantck.reference.internal.bean;

import java.lang.reflect.Method;
import java.util.Map;

/** A processor that calls annotated setters itself, and can therefore satisfy the dependency check. */
public interface Injector {

    /** Tells whether the setter of the named bean counts as served, although these values lack its property. */
    boolean vouchesFor(String name, Method setter, Map<String, Object> values);
}
