package dev.beantck.reference.service;

import java.net.URL;
import org.jspecify.annotations.Nullable;

/** Finds files on a context's class path. */
public interface Resources {
    /** Returns the file's address, or null if there is no such file. */
    @Nullable
    URL find(String path);
}
