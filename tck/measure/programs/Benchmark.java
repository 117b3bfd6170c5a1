import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Times whole commands in turns and prints their medians. It reads CPU time and memory from Linux's /proc. */
public final class Benchmark {
    private static final Path WORK = Path.of("tck/cli/target/benchmark").toAbsolutePath();
    private static final Path PROJECT = WORK.resolve("comparison");
    private static final Path CACHE = WORK.resolve("cache");
    private static final Path LOG = WORK.resolve("last-command.log");
    private static final String SPRING = "spring:7.1.0";
    private static final String FLOOR = "floor";
    private static final String WARM = "verify, warm";
    private static final String TENFOLD = "verify, ten times the rules";

    private record Sample(double seconds, double cpuSeconds) {}

    public static void main(String[] args) throws Exception {
        if (!args[0].matches("[1-9][0-9]?")) {
            System.err.println("Usage: tck/measure/benchmark [ROUNDS]");
            System.exit(2);
        }
        delete(WORK);
        // An empty .mvn keeps the checkout's own JVM flags away from the comparison.
        Files.createDirectories(PROJECT.resolve(".mvn"));
        System.err.println("Preparing...");
        time(beantck("matrix"));
        int starts = countStarts();
        Map<String, Callable<Sample>> commands = commands(starts);
        Map<String, List<Sample>> samples = new LinkedHashMap<>();
        for (int round = 1; round <= Integer.parseInt(args[0]); round++) {
            System.err.println("Round " + round + "...");
            for (var command : commands.entrySet()) {
                samples.computeIfAbsent(command.getKey(), name -> new ArrayList<>())
                        .add(command.getValue().call());
            }
        }
        report(samples, starts, peakMebibytes(beantck("matrix")));
    }

    private static Map<String, Callable<Sample>> commands(int starts) throws Exception {
        String classPath = buildComparison(starts);
        for (int copy = 1; copy < 10; copy++) {
            copy(Path.of("fixtures/rules"), WORK.resolve("rules/copy" + copy));
        }
        ProcessBuilder tenfold =
                beantck("verify", SPRING, "--rules", WORK.resolve("rules").toString());
        time(tenfold);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder cold = beantck("verify", SPRING);
        cold.environment().put("BEANTCK_CACHE", WORK.resolve("empty").toString());

        Map<String, Callable<Sample>> commands = new LinkedHashMap<>();
        commands.put(FLOOR, () -> time(new ProcessBuilder(java, "-cp", classPath, "comparison.Floor", "" + starts)));
        commands.put("JUnit tests, mvn test", () -> time(maven("--offline", "test")));
        commands.put(WARM, () -> time(beantck("verify", SPRING)));
        commands.put("verify, empty cache", () -> {
            delete(WORK.resolve("empty"));
            return time(cold);
        });
        commands.put("matrix, warm", () -> time(beantck("matrix")));
        commands.put(TENFOLD, () -> time(tenfold));
        return commands;
    }

    private static int countStarts() throws Exception {
        Path json = WORK.resolve("verify.json");
        time(beantck("verify", SPRING, "--json", json.toString()));
        Matcher starts = Pattern.compile("\"starts\" *: *([0-9]+)").matcher(Files.readString(json));
        return Integer.parseInt(starts.results().findFirst().orElseThrow().group(1));
    }

    /** Gives the floor's class path. */
    private static String buildComparison(int tests) throws Exception {
        copy(Path.of("tck/measure/programs/comparison"), PROJECT);
        StringBuilder source = new StringBuilder("package comparison;\n\nclass LifecycleTest {\n");
        for (int i = 0; i < tests; i++) {
            source.append("    @org.junit.jupiter.api.Test void rule" + i + "() {\n")
                    .append(
                            "        org.junit.jupiter.api.Assertions.assertEquals(Floor.EXPECTED, Floor.startAndClose());\n")
                    .append("    }\n");
        }
        Path folder = Files.createDirectories(PROJECT.resolve("src/test/java/comparison"));
        Files.writeString(folder.resolve("LifecycleTest.java"), source + "}\n");
        time(maven("test", "dependency:build-classpath"));
        return PROJECT.resolve("target/classes")
                + File.pathSeparator
                + Files.readString(PROJECT.resolve("target/class-path"));
    }

    private static void report(Map<String, List<Sample>> samples, int starts, long peak) {
        double floor = median(samples.get(FLOOR), Sample::seconds);
        double floorCpu = median(samples.get(FLOOR), Sample::cpuSeconds);
        print(
                "%d container starts, %d cores, Java %s%n",
                starts, Runtime.getRuntime().availableProcessors(), Runtime.version());
        print("| %-28s | Seconds | Times the floor | CPU seconds | Times the floor |", "Command");
        print("|---|---:|---:|---:|---:|");
        samples.forEach((name, rounds) -> {
            double seconds = median(rounds, Sample::seconds);
            double cpu = median(rounds, Sample::cpuSeconds);
            print("| %-28s | %7.2f | %15.1f | %11.2f | %15.1f |", name, seconds, seconds / floor, cpu, cpu / floorCpu);
        });
        double growth = median(samples.get(TENFOLD), Sample::seconds) / median(samples.get(WARM), Sample::seconds);
        print("%nTen times the rules take %.1f times as long.", growth);
        print("The matrix holds at most %d MiB over all its processes.", peak);
    }

    private static ProcessBuilder beantck(String... arguments) {
        ProcessBuilder command = new ProcessBuilder("tck/beantck");
        command.command().addAll(List.of(arguments));
        command.environment().put("BEANTCK_CACHE", CACHE.toString());
        return command;
    }

    private static ProcessBuilder maven(String... arguments) {
        ProcessBuilder command = new ProcessBuilder("mvn", "-B", "-q").directory(PROJECT.toFile());
        command.command().addAll(List.of(arguments));
        return command;
    }

    private static Sample time(ProcessBuilder command) throws Exception {
        double cpuBefore = cpuOfChildren();
        long before = System.nanoTime();
        requireSuccess(command, start(command).waitFor());
        return new Sample((System.nanoTime() - before) / 1e9, cpuOfChildren() - cpuBefore);
    }

    /** Measured in a run of its own, because sampling takes time from the command. */
    private static long peakMebibytes(ProcessBuilder command) throws Exception {
        Process process = start(command);
        long peak = 0;
        while (!process.waitFor(50, TimeUnit.MILLISECONDS)) {
            Stream<ProcessHandle> all = Stream.concat(Stream.of(process.toHandle()), process.descendants());
            peak = Math.max(peak, all.mapToLong(Benchmark::residentKibibytes).sum());
        }
        requireSuccess(command, process.exitValue());
        return peak / 1024;
    }

    private static Process start(ProcessBuilder command) throws IOException {
        return command.redirectErrorStream(true).redirectOutput(LOG.toFile()).start();
    }

    /** The time of a command that failed says nothing. */
    private static void requireSuccess(ProcessBuilder command, int exitCode) {
        if (exitCode != 0) {
            System.err.println(String.join(" ", command.command()) + " exited with " + exitCode + "; see " + LOG);
            System.exit(1);
        }
    }

    private static double cpuOfChildren() throws IOException {
        String[] fields = Files.readString(Path.of("/proc/self/stat")).split(" ");
        return (Long.parseLong(fields[15]) + Long.parseLong(fields[16])) / 100.0;
    }

    private static long residentKibibytes(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmRSS"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("[^0-9]", "")))
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }

    private static double median(List<Sample> samples, ToDoubleFunction<Sample> value) {
        double[] sorted = samples.stream().mapToDouble(value).sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }

    private static void copy(Path from, Path to) throws IOException {
        try (Stream<Path> paths = Files.walk(from)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                Path copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    private static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> paths = Files.walk(folder)) {
                paths.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        }
    }
}
