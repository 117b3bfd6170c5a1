package dev.beantck.core.internal.source;

import dev.beantck.core.Declaration;
import dev.beantck.core.internal.dialect.Binding;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Words;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A bean as one dialect declares it, with the Java names of its methods. */
public class Declared implements Declaration {
    private final Bean bean;
    private final boolean isConfiguration;
    private final ProbeWriter writer;
    private @Nullable Supertypes supertypes;

    Declared(Bean bean, boolean isConfiguration, ProbeWriter writer) {
        this.bean = bean;
        this.isConfiguration = isConfiguration;
        this.writer = writer;
    }

    protected Declared(Declared other) {
        this(other.bean, other.isConfiguration, other.writer);
    }

    public Bean bean() {
        return bean;
    }

    ProbeWriter writer() {
        return writer;
    }

    /** Worked out late, because a run whose classes are compiled seldom needs it. */
    Supertypes supertypes() {
        if (supertypes == null) {
            supertypes = writer.supertypesOf(bean);
        }
        return supertypes;
    }

    /** Whether the bean's class must implement the hook's method, listed or not. */
    public boolean implementsHook(Hook hook) {
        return supertypes().duties().stream().anyMatch(duty -> duty.hook().equals(Optional.of(hook)));
    }

    /** The Java name of the method that a rule file calls so, whether or not the bean has it. */
    public String methodName(String name) {
        return bean.callbacks().stream()
                .filter(callback -> callback.name().equals(name))
                .findFirst()
                .map(this::methodName)
                .orElseGet(() -> ownName(name));
    }

    String methodName(Callback callback) {
        Optional<Binding.Inherited> inherited = inheritedMethod(callback);
        if (inherited.isPresent()) {
            return inherited.get().name();
        }
        String own = ownName(callback.simpleName());
        return supertypes().takenNames().contains(own) ? own + "_" : own;
    }

    /** A method that is named after the init or destroy interface's is so named in every dialect, if that name is free. */
    private String ownName(String name) {
        for (Hook hook : List.of(Hook.AFTER_PROPERTIES_SET, Hook.DESTROY)) {
            if (name.equals(Words.of(hook))
                    && writer.bindings().of(hook).orElse(null) instanceof Binding.Inherited inherited
                    && bean.callbacks().stream()
                            .noneMatch(other -> other.simpleName().equals(inherited.name()))) {
                return inherited.name();
            }
        }
        return JavaNames.member(name);
    }

    /** The method of a container's type that the callback implements, if any. */
    Optional<Binding.Inherited> inheritedMethod(Callback callback) {
        return callback.hooks().stream()
                .flatMap(hook -> writer.bindings().inherited(hook).stream())
                .findFirst();
    }

    @Override
    public String name() {
        return bean.name();
    }

    @Override
    public List<String> aliases() {
        return bean.values(Key.ALIASES);
    }

    @Override
    public boolean isConfiguration() {
        return isConfiguration;
    }

    @Override
    public boolean isPrototype() {
        return bean.is(Key.SCOPE, "prototype");
    }

    @Override
    public boolean isCustomScoped() {
        return bean.is(Key.SCOPE, "custom");
    }

    @Override
    public boolean statesScope() {
        return bean.has(Key.SCOPE);
    }

    @Override
    public boolean isLazy() {
        return bean.is(Key.LAZY);
    }

    @Override
    public boolean statesLazy() {
        return bean.has(Key.LAZY);
    }

    @Override
    public List<String> dependsOn() {
        return bean.values(Key.DEPENDS_ON);
    }

    @Override
    public boolean isPrimary() {
        return bean.is(Key.PRIMARY);
    }

    @Override
    public Optional<String> initMethod() {
        return named(Key.INIT_METHOD, Hook.INIT_METHOD);
    }

    @Override
    public Optional<String> destroyMethod() {
        return named(Key.DESTROY_METHOD, Hook.DESTROY_METHOD);
    }

    @Override
    public Optional<Boolean> infersDestroyMethod() {
        return bean.value(Key.INFER_DESTROY_METHOD).map(Boolean::valueOf);
    }

    private Optional<String> named(Key key, Hook hook) {
        return bean.value(key)
                .map(this::methodName)
                .or(() -> bean.callback(hook).map(this::methodName));
    }
}
