package dev.beantck.adapters.spring.internal.fork;

import java.util.Map;

/** Loads the translated copies of the adapter's classes, and leaves all others to the loader that has the fork. */
final class ForkLoader extends ClassLoader {
    private final Mapping mapping;
    private final Map<String, byte[]> translated;

    ForkLoader(ClassLoader parent, Mapping mapping, Map<String, byte[]> translated) {
        super(parent);
        this.mapping = mapping;
        this.translated = translated;
    }

    Mapping mapping() {
        return mapping;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] code = translated.get(name);
        if (code == null) {
            throw new ClassNotFoundException(name);
        }
        return defineClass(name, code, 0, code.length);
    }
}
