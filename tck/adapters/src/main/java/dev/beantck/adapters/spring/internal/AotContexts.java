package dev.beantck.adapters.spring.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.beantck.core.Container;
import dev.beantck.core.Setup;
import dev.beantck.core.internal.compile.ClassPath;
import dev.beantck.core.internal.compile.Javac;
import dev.beantck.core.internal.dialect.AdapterFault;
import dev.beantck.core.internal.source.SourceFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.springframework.aot.generate.DefaultGenerationContext;
import org.springframework.aot.generate.GeneratedFiles;
import org.springframework.aot.generate.InMemoryGeneratedFiles;
import org.springframework.context.ApplicationContextInitializer;
import org.springframework.context.aot.ApplicationContextAotGenerator;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.core.io.InputStreamSource;
import org.springframework.javapoet.ClassName;

/** Takes a scenario through Spring's build phase, and makes a context from the code that this leaves. */
public final class AotContexts {

    private final Javac javac = new Javac();

    public Container create(Setup setup) throws Exception {
        WarningHandler.listen(setup::warning);
        GenericApplicationContext plan = new GenericApplicationContext();
        SpringContainers.fillContextFactory(plan.getBeanFactory(), setup);
        GenericApplicationContext context;
        try {
            Class<?> initializer = setup.offRecord(() -> build(plan, setup));
            context = new GenericApplicationContext();
            initializerOf(initializer).initialize(context);
        } catch (AdapterFault fault) {
            throw fault;
        } catch (RuntimeException refusal) {
            context = failingWith(refusal);
        }
        SpringContainers.configure(context.getBeanFactory(), setup);
        return SpringContainers.handle(context, setup);
    }

    private Class<?> build(GenericApplicationContext plan, Setup setup)
            throws IOException, ReflectiveOperationException {
        InMemoryGeneratedFiles files = new InMemoryGeneratedFiles();
        DefaultGenerationContext generation = generationInto(files, setup);
        ClassName initializer = new ApplicationContextAotGenerator().processAheadOfTime(plan, generation);
        generation.writeGeneratedContent();

        for (var file : files.getGeneratedFiles(GeneratedFiles.Kind.CLASS).entrySet()) {
            Path copy = setup.classFolder().resolve(file.getKey());
            Files.createDirectories(copy.getParent());
            Files.write(copy, bytesOf(file.getValue()));
        }
        List<SourceFile> sources = new ArrayList<>();
        for (var file : files.getGeneratedFiles(GeneratedFiles.Kind.SOURCE).entrySet()) {
            String className = file.getKey().replaceFirst("\\.java$", "").replace('/', '.');
            sources.add(new SourceFile(className, new String(bytesOf(file.getValue()), UTF_8)));
        }
        Set<Path> classPath = ClassPath.of(List.of(GenericApplicationContext.class, Container.class));
        classPath.add(setup.classFolder());
        javac.compileGenerated(sources, classPath, setup.classFolder());
        return setup.classLoader().loadClass(initializer.reflectionName());
    }

    /** By reflection, because the class that makes up names was itself renamed in 7.1. */
    private static DefaultGenerationContext generationInto(GeneratedFiles files, Setup setup)
            throws ReflectiveOperationException {
        AvailableTypes types = AvailableTypes.onClassPath();
        Class<?> namer = types.find(".aot.generate.NameGenerator")
                .or(() -> types.find(".aot.generate.ClassNameGenerator"))
                .orElseThrow(() -> new ClassNotFoundException("Spring's generator of class names"));
        // A parent and its child are built into one folder.
        ClassName application =
                ClassName.get(setup.probePackage(), setup.parent().isPresent() ? "Child" : "Root");
        Object names =
                namer.getConstructor(ClassName.class, String.class).newInstance(application, application.simpleName());
        return DefaultGenerationContext.class
                .getConstructor(namer, GeneratedFiles.class)
                .newInstance(names, files);
    }

    @SuppressWarnings("unchecked") // Spring generates it with this type argument.
    private static ApplicationContextInitializer<GenericApplicationContext> initializerOf(Class<?> type)
            throws ReflectiveOperationException {
        return (ApplicationContextInitializer<GenericApplicationContext>)
                type.getConstructor().newInstance();
    }

    /** What Spring refuses to build, nobody can start. */
    private static GenericApplicationContext failingWith(RuntimeException refusal) {
        return new GenericApplicationContext() {
            @Override
            public void refresh() {
                throw refusal;
            }
        };
    }

    private static byte[] bytesOf(InputStreamSource file) throws IOException {
        try (InputStream in = file.getInputStream()) {
            return in.readAllBytes();
        }
    }
}
