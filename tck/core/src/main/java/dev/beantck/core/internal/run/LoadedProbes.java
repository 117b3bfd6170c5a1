package dev.beantck.core.internal.run;

import dev.beantck.core.internal.compile.Folders;
import dev.beantck.core.internal.probe.ProbeLoader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The class loader with the probes of one run.
 *
 * @param capabilities the adapter as the loader sees it
 * @param ownFolder the classes of this run alone, if it has a loader of its own
 */
public record LoadedProbes(Capabilities capabilities, ProbeLoader loader, Optional<Path> ownFolder)
        implements AutoCloseable {

    @Override
    public void close() throws IOException {
        if (ownFolder.isPresent()) {
            loader.close();
            Folders.delete(ownFolder.get());
        }
    }
}
