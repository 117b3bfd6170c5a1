import dev.beantck.app.LifecycleGuard;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.beans.factory.config.RuntimeBeanReference;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;

/**
 * Measures what recording adds to start-up; {@code tck/measure/guard-benchmark} runs it. Starts with and without recording alternate,
 * and the figure is the median of their ratios, each in CPU time of the starting thread, which other work on the machine hardly changes.
 */
final class StartupBenchmark {

    private static final double LIMIT = 1.10;

    private StartupBenchmark() {}

    private interface Start {
        long nanos(int beans, boolean recorded) throws Exception;
    }

    public static void main(String[] args) throws Exception {
        if (args.length == 2) {
            System.out.println(inThisJvm(Integer.parseInt(args[0]), Boolean.parseBoolean(args[1])));
            return;
        }
        System.out.println("JVM    beans  pairs     plain  recorded   added  (quartiles)");
        boolean withinLimit = true;
        for (int beans : List.of(500, 5_000)) {
            withinLimit &= compare("fresh", beans, 11, StartupBenchmark::inFreshJvm);
        }
        for (int beans : List.of(500, 5_000)) {
            int pairs = 500_000 / beans + 1;
            for (int i = 0; i < pairs / 2; i++) {
                inThisJvm(beans, i % 2 == 0);
            }
            withinLimit &= compare("warm", beans, pairs, StartupBenchmark::inThisJvm);
        }
        System.exit(withinLimit ? 0 : 1);
    }

    private static boolean compare(String jvm, int beans, int pairs, Start start) throws Exception {
        double[] plain = new double[pairs];
        double[] recorded = new double[pairs];
        for (int i = 0; i < pairs; i++) {
            for (boolean record : List.of(i % 2 == 0, i % 2 != 0)) {
                (record ? recorded : plain)[i] = start.nanos(beans, record) / 1e6;
            }
        }
        double[] ratios = IntStream.range(0, pairs)
                .mapToDouble(i -> recorded[i] / plain[i])
                .sorted()
                .toArray();
        Arrays.sort(plain);
        Arrays.sort(recorded);
        System.out.printf(
                Locale.ROOT,
                "%-5s %6d %6d %6.1f ms %6.1f ms %+6.1f%%  (%+.1f%% to %+.1f%%)%n",
                jvm,
                beans,
                pairs,
                plain[pairs / 2],
                recorded[pairs / 2],
                100 * ratios[pairs / 2] - 100,
                100 * ratios[pairs / 4] - 100,
                100 * ratios[3 * pairs / 4] - 100);
        return ratios[pairs / 2] <= LIMIT;
    }

    private static long inFreshJvm(int beans, boolean recorded) throws IOException {
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        ManagementFactory.getRuntimeMXBean().getClassPath(),
                        StartupBenchmark.class.getName(),
                        String.valueOf(beans),
                        String.valueOf(recorded))
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (var output = child.inputReader()) {
            return Long.parseLong(output.readLine());
        }
    }

    /** The beans do no work of their own, which makes recording's share as large as it can be. */
    private static long inThisJvm(int beans, boolean recorded) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long began = threads.getCurrentThreadCpuTime();
        var context = new AnnotationConfigApplicationContext();
        context.registerBean("settings", Settings.class);
        for (int i = 1; i < beans; i++) {
            var service = new RootBeanDefinition(Service.class);
            if (i > 1) {
                service.getPropertyValues().add("next", new RuntimeBeanReference("service" + i / 2));
            }
            context.registerBeanDefinition("service" + i, service);
        }
        if (recorded) {
            LifecycleGuard.record(context);
        }
        context.refresh();
        return threads.getCurrentThreadCpuTime() - began;
    }

    static class Settings {}

    public static class Service {
        @Autowired
        Settings settings;

        public void setNext(Service next) {}

        @PostConstruct
        void start() {}

        @PreDestroy
        void stop() {}
    }
}
