package dev.beantck.cli.internal;

import dev.beantck.adapters.reference.ReferenceAdapter;
import dev.beantck.core.Container;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.Dialect;
import dev.beantck.core.Setup;
import dev.beantck.fixtures.Feature;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** The reference container, which misbehaves when it is asked for a bean of certain names. */
public class HostileAdapter implements ContainerAdapter {
    private final ContainerAdapter reference = new ReferenceAdapter();

    @Override
    public Dialect dialect() {
        return reference.dialect();
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.CLOSE);
    }

    @Override
    public Container create(Setup setup) throws Exception {
        Container container = reference.create(setup);
        Container.Lookup lookup = name -> {
            misbehave(name);
            return name.equals("lost") ? null : container.get(name);
        };
        return Container.of(container::start, lookup, container::close);
    }

    private static void misbehave(String how) throws Exception {
        switch (how) {
            case "hang" -> sleep();
            case "exit" -> System.exit(0);
            case "halt" -> Runtime.getRuntime().halt(7);
            case "overflow" -> misbehave(how);
            case "memory" -> System.out.println(new long[1 << 30].length);
            case "flood" -> Stream.generate(() -> "x".repeat(10_000)).forEach(System.out::println);
            case "chatter" -> new FileOutputStream(FileDescriptor.out).write(new byte[100_000]);

            case "threads" -> new Thread(HostileAdapter::sleep, "stray").start();
            case "spawn" -> {
                new ProcessBuilder("sleep", "600").start();
                Files.createFile(Path.of("spawned"));
                sleep();
            }
            default -> {}
        }
    }

    private static void sleep() {
        while (true) {
            LockSupport.park();
            Thread.interrupted();
        }
    }
}
