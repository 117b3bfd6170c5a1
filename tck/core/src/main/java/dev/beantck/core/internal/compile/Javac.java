package dev.beantck.core.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beantck.core.internal.dialect.AdapterFault;
import dev.beantck.core.internal.source.SourceFile;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The JDK's compiler. It keeps the jars of the class path open from one run to the next. */
public final class Javac implements AutoCloseable {

    /** An old class file version, because old containers read class files with old libraries. */
    static final List<String> OPTIONS = List.of(
            "-source",
            "11",
            "-target",
            "11",
            "-parameters",
            "-proc:none",
            "-nowarn",
            "-implicit:none",
            "-Xmaxerrs",
            "100000");

    /** What a container generates may need the newest language. */
    private static final List<String> BUILD_OPTIONS = List.of("-parameters", "-nowarn");

    private static final String PROCESSOR_ERROR = "compiler.err.proc.messager";

    private @Nullable StandardJavaFileManager files;

    /** Compiles probes into a folder, and gives the first error of each class that has one. */
    Map<String, String> compile(Collection<SourceFile> sources, Collection<Path> classPath, Path output)
            throws IOException {
        Map<String, String> errors = new HashMap<>();
        for (Diagnostic<? extends JavaFileObject> error : run(sources, classPath, output, OPTIONS, List.of())) {
            if (!(error.getSource() instanceof Text text)) {
                throw new AdapterFault("the probes do not compile: " + describe(error));
            }
            errors.putIfAbsent(text.source.className(), describe(error));
        }
        return errors;
    }

    /**
     * Compiles probes with a container's annotation processors.
     *
     * @throws Rejection if a processor refuses them, or writes code that does not compile
     */
    void process(
            Collection<SourceFile> probes,
            Collection<Path> classPath,
            Path output,
            Iterable<? extends Processor> processors)
            throws IOException {
        run(probes, classPath, output, BUILD_OPTIONS, processors).stream()
                .findFirst()
                .ifPresent(error -> {
                    if (error.getSource() instanceof Text && !PROCESSOR_ERROR.equals(error.getCode())) {
                        throw new AdapterFault("a probe does not compile: " + describe(error));
                    }
                    throw new Rejection(describe(error), null);
                });
    }

    /**
     * Compiles what a container's build phase wrote.
     *
     * @throws Rejection if it does not compile
     */
    public void compileGenerated(Collection<SourceFile> sources, Collection<Path> classPath, Path output)
            throws IOException {
        run(sources, classPath, output, BUILD_OPTIONS, List.of()).stream()
                .findFirst()
                .ifPresent(error -> {
                    throw new Rejection(describe(error), null);
                });
    }

    @Override
    public synchronized void close() throws IOException {
        if (files != null) {
            files.close();
        }
    }

    private synchronized List<Diagnostic<? extends JavaFileObject>> run(
            Collection<SourceFile> sources,
            Collection<Path> classPath,
            Path output,
            List<String> options,
            Iterable<? extends Processor> processors)
            throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new AdapterFault("this Java has no compiler; run the kit on a JDK");
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        if (files == null) {
            files = compiler.getStandardFileManager(unreadableJar -> {}, Locale.ROOT, UTF_8);
        }
        files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
        files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
        files.setLocationFromPaths(StandardLocation.ANNOTATION_PROCESSOR_PATH, List.of()); // no search for plugins
        files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(output));
        JavaCompiler.CompilationTask task = compiler.getTask(
                Writer.nullWriter(),
                files,
                diagnostics,
                options,
                null,
                sources.stream().map(Text::new).toList());
        task.setProcessors(processors);
        try {
            task.call();
        } catch (RuntimeException wrapped) { // This is how the compiler passes on what a processor throws.
            if (wrapped.getCause() == null || wrapped.getCause() instanceof LinkageError) {
                throw wrapped;
            }
            throw new Rejection(wrapped.getCause().toString(), wrapped.getCause());
        }
        return diagnostics.getDiagnostics().stream()
                .filter(diagnostic -> diagnostic.getKind() == Diagnostic.Kind.ERROR)
                .toList();
    }

    private static String describe(Diagnostic<? extends JavaFileObject> error) {
        String line = error.getSource() instanceof Text text ? "\n" + text.line(error.getLineNumber()) : "";
        return error.getMessage(Locale.ROOT) + line;
    }

    private static final class Text extends SimpleJavaFileObject {
        private final SourceFile source;

        Text(SourceFile source) {
            super(URI.create("string:///" + source.className().replace('.', '/') + ".java"), Kind.SOURCE);
            this.source = source;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source.text();
        }

        String line(long number) {
            return source.text()
                    .lines()
                    .skip(Math.max(0, number - 1))
                    .findFirst()
                    .orElse("");
        }
    }
}
