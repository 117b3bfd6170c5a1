package dev.beantck.cli.internal.worker;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** A worker's private folder, for its socket, its journal and its temporary files. */
final class Scratch {
    private Scratch() {}

    static Path create() throws IOException {
        return Files.createTempDirectory("beantck").toAbsolutePath();
    }

    /** Gives the socket's path. */
    static Path bind(ServerSocketChannel server, Path scratch) throws IOException {
        try {
            server.bind(UnixDomainSocketAddress.of(scratch.resolve("socket")));
        } catch (IOException pathTooLong) {
            server.bind(null);
        }
        return ((UnixDomainSocketAddress) server.getLocalAddress()).getPath();
    }
}
