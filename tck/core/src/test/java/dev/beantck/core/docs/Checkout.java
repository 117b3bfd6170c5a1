package dev.beantck.core.docs;

import dev.beantck.fixtures.internal.catalogue.Catalogue;
import java.nio.file.Path;

/** The project's own files, seen from this module. */
final class Checkout {
    private static final Path ROOT = Path.of("../..");

    private Checkout() {}

    static Path file(String path) {
        return ROOT.resolve(path);
    }

    /** Read from the source folder, because a build's copy may still hold rules that are gone. */
    static Catalogue rules() {
        return Catalogue.in(file("fixtures/rules"));
    }
}
