package dev.beantck.junit;

import dev.beantck.core.Container;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.Definition;
import dev.beantck.core.Dialect;
import dev.beantck.core.Setup;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.text.TextFiles;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import org.approvaltests.core.ApprovalFailureReporter;

/** Suites for {@link LifecycleSuiteTest} to launch. Their container calls constructors and does nothing else. */
final class Suites {

    private Suites() {}

    static class Plain extends LifecycleSuite implements ContainerAdapter {

        @Override
        protected ContainerAdapter adapter() {
            return this;
        }

        @Override
        protected List<String> ruleGlobs() {
            return List.of("own/*");
        }

        @Override
        public Dialect dialect() {
            return Dialect.empty();
        }

        @Override
        public Set<Feature> features() {
            return Set.of(Feature.CLOSE);
        }

        @Override
        public Container create(Setup setup) {
            Map<String, Object> beans = new HashMap<>();
            Container.Signal start = () -> {
                for (Definition bean : setup.definitions()) {
                    beans.put(bean.name(), make(bean));
                }
            };
            return Container.of(start, beans::get, () -> {});
        }

        Object make(Definition bean) throws Exception {
            return bean.type().getConstructor().newInstance();
        }
    }

    static class Twin extends Plain {}

    static class Hanging extends Plain {
        @Override
        Object make(Definition bean) throws Exception {
            Object made = super.make(bean);
            if (bean.name().equals("good")) {
                new CountDownLatch(1).await();
            }
            return made;
        }
    }

    static class Refusing extends Plain {
        @Override
        Object make(Definition bean) throws Exception {
            if (bean.name().equals("good")) {
                throw new IllegalArgumentException("no good");
            }
            return super.make(bean);
        }
    }

    static class Overflowing extends Plain {
        @Override
        Object make(Definition bean) throws Exception {
            try {
                return bean.name().equals("good") ? make(bean) : super.make(bean);
            } catch (StackOverflowError | IllegalStateException e) {
                throw new IllegalStateException("cannot make it", e);
            }
        }
    }

    static class Lucky extends Plain {
        private int requests;

        @Override
        Object make(Definition bean) throws Exception {
            return bean.name().equals("good") && ++requests == 2 ? "no probe" : super.make(bean);
        }
    }

    static class Boastful extends Plain {
        @Override
        public Set<Feature> features() {
            return Set.of(Feature.TYPE_QUERIES);
        }
    }

    static class Misspelt extends Plain {
        @Override
        public Dialect dialect() {
            return Dialect.empty().method(Hook.DESTROY, AutoCloseable.class, "clos");
        }
    }

    static class Empty extends Plain {
        @Override
        public Container create(Setup setup) {
            return Container.of(() -> {}, name -> null, () -> {});
        }
    }

    /** Stands for a diff tool in which the user accepts the received trace. */
    public static final class Accepting implements ApprovalFailureReporter {

        static final List<Path> RECEIVED = new CopyOnWriteArrayList<>();

        @Override
        public boolean report(String received, String approved) {
            RECEIVED.add(Path.of(received));
            TextFiles.write(Path.of(approved), TextFiles.read(Path.of(received)));
            return true;
        }
    }
}
