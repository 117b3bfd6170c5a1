package dev.beantck.toys;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import java.util.stream.Collectors;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/** Writes one list of all components, and refuses callbacks that are not public. */
@SupportedAnnotationTypes("*")
final class Indexer extends AbstractProcessor {

    static final String INDEX = "META-INF/components";

    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        for (Element callback : round.getElementsAnnotatedWith(Mini.OnStart.class)) {
            if (!callback.getModifiers().contains(Modifier.PUBLIC)) {
                processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, "must be public");
            }
        }
        Set<? extends Element> components = round.getElementsAnnotatedWith(Finder.Component.class);
        if (!components.isEmpty()) {
            try (Writer index = processingEnv
                    .getFiler()
                    .createResource(StandardLocation.CLASS_OUTPUT, "", INDEX)
                    .openWriter()) {
                index.write(components.stream().map(Element::toString).collect(Collectors.joining("\n")));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return false;
    }
}
