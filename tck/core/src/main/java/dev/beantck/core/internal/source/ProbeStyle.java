package dev.beantck.core.internal.source;

import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Writes the probe class of one bean. The class holds only the bean's shape and passes each call to its probe, so beans
 * that differ only in what they do share a class.
 */
final class ProbeStyle implements ClassStyle {
    private static final ClassName PROBE = ClassName.get("dev.beantck.core.internal.probe", "Probe");
    private static final String FIELD = "beantck$probe";

    /** Stands for the class's name, which is made from its text and so is known last. */
    private static final String NAME = "$Name$";

    private final Bean own;
    private final ProbeSources sources;
    private final Verbatim verbatim = new Verbatim();

    ProbeStyle(Bean own, ProbeSources sources) {
        this.own = own;
        this.sources = sources;
    }

    /** The bean's class first, then its superclass and the class of its static factory method, if it has them. */
    List<SourceFile> write(Declared declared) {
        BeanClass beanClass = new BeanClass(declared, sources.scenario(), this);
        TypeSpec.Builder type = beanClass.type().addSuperinterface(PROBE.peerClass("Probed"));
        type.addMethod(MethodSpec.methodBuilder("beantckProbe")
                .addModifiers(PUBLIC)
                .returns(PROBE)
                .addStatement("return $L", FIELD)
                .build());
        Optional<TypeSpec.Builder> superclass = beanClass.superclass();
        superclass
                .orElse(type)
                .addField(FieldSpec.builder(PROBE, FIELD, PROTECTED, FINAL)
                        .initializer("$T.of(this, $T.class, $S)", PROBE, typeOf(own), own.name())
                        .build());

        List<SourceFile> drafts = new ArrayList<>();
        drafts.add(SourceFile.of(sources.packageName(), type));
        superclass.ifPresent(it -> drafts.add(SourceFile.of(superclassOf(own).packageName(), it)));
        if (own.maker() == Maker.STATIC_METHOD) {
            TypeSpec.Builder factory = TypeSpec.classBuilder(NAME + ProbeSources.FACTORY_SUFFIX)
                    .addModifiers(PUBLIC)
                    .addMethod(beanClass.factoryMethod());
            drafts.add(SourceFile.of(sources.packageName(), factory));
        }
        return named(drafts);
    }

    private List<SourceFile> named(List<SourceFile> drafts) {
        String content = drafts.stream().map(SourceFile::text).collect(Collectors.joining());
        String name = JavaNames.type(own.name(), verbatim.filledIn(content));
        return drafts.stream()
                .map(draft -> new SourceFile(
                        draft.className().replace(NAME, name),
                        verbatim.filledIn(draft.text().replace(NAME, name))))
                .toList();
    }

    @Override
    public ClassName classOf(Bean bean) {
        return bean.name().equals(own.name())
                ? ClassName.get(sources.packageName(), NAME)
                : ClassName.bestGuess(sources.className(bean));
    }

    @Override
    public ClassName superclassOf(Bean bean) {
        return ClassName.get(
                sources.packageName() + (bean.is(Key.SUPERCLASS_ELSEWHERE) ? ".elsewhere" : ""), NAME + "_Super");
    }

    @Override
    public ClassName typeOf(Bean bean) {
        return sources.markerOf(bean);
    }

    @Override
    public String factoryMethodOf(Bean bean) {
        return ProbeSources.factoryMethodName(bean);
    }

    @Override
    public List<String> parameterNames(Hook hook, List<Class<?>> types) {
        return JavaNames.numbered(types.size());
    }

    @Override
    public AnnotationSpec annotations(String text) {
        return verbatim.placeholderFor(text);
    }

    /** Beans that list different hooks of the same types then share a class. */
    @Override
    public boolean writesUnlisted(MethodHead head) {
        return true;
    }

    @Override
    public void complete(MethodHead head, MethodSpec.Builder method) {
        TypeName returns = head.returns();
        if (head.isVoid()) {
            method.addStatement(callOfProbe(head));
        } else {
            boolean isNumber = returns.isPrimitive() && !returns.equals(TypeName.BOOLEAN);
            method.addStatement("return ($T) $L$L", returns, isNumber ? "(int) " : "", callOfProbe(head));
        }
    }

    private CodeBlock callOfProbe(MethodHead head) {
        String values = String.join(", ", head.variables());
        String array = "new Object[] {" + values + "}";
        Bean bean = head.bean();
        Hook hook = head.hook();
        if (hook == Hook.CREATE) {
            return CodeBlock.of("$T.create($T.class, $S, $L)", PROBE, classOf(bean), bean.name(), array);
        }
        if (hook == Hook.SETTER) {
            String slot = head.parameters().get(0);
            return CodeBlock.of("this.$L.setter($S, $L)", FIELD, slot, values);
        }
        if (head.overrides() || hook == Hook.CONSTRUCTOR) {
            return CodeBlock.of("this.$L.hook($T.$L, $L)", FIELD, Hook.class, hook.name(), array);
        }
        String name = head.callback().orElseThrow().name();
        return CodeBlock.of("this.$L.method($S, $L)", FIELD, name, array);
    }
}
