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
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** One run of the JDK's compiler. */
final class Javac {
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

    private Javac() {}

    /** Compiles into a folder, and gives the first error of each class that has one. */
    static Map<String, String> compile(Collection<SourceFile> sources, Collection<Path> classPath, Path output)
            throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new AdapterFault("this Java has no compiler; run the kit on a JDK");
        }
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
            files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
            files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            files.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(output));
            compiler.getTask(
                            Writer.nullWriter(),
                            files,
                            diagnostics,
                            OPTIONS,
                            null,
                            sources.stream().map(Text::new).toList())
                    .call();
        }
        Map<String, String> errors = new HashMap<>();
        for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics.getDiagnostics()) {
            if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
                String message = diagnostic.getMessage(Locale.ROOT);
                if (!(diagnostic.getSource() instanceof Text text)) {
                    throw new AdapterFault("the probes do not compile: " + message);
                }
                errors.putIfAbsent(text.source.className(), message + "\n" + text.line(diagnostic.getLineNumber()));
            }
        }
        return errors;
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
