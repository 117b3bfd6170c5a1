package dev.beantck.core.internal.dialect;

import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.beantck.core.ContextEvent;
import dev.beantck.core.Declaration;
import dev.beantck.core.Dialect;
import dev.beantck.core.Mark;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.Service;
import dev.beantck.fixtures.internal.model.Hooks;
import java.lang.annotation.Annotation;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.annotation.processing.Processor;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link Dialect}, with the side of it that the kit reads. */
public final class Bindings implements Dialect {
    private final Map<Hook, Binding> hooks = new EnumMap<>(Hook.class);
    private final Map<Hook, List<Class<?>>> markers = new EnumMap<>(Hook.class);
    private final Map<Mark, Class<? extends Annotation>> marks = new EnumMap<>(Mark.class);
    private final Map<Service, Class<?>> services = new EnumMap<>(Service.class);
    private final Map<ContextEvent, Class<?>> events = new EnumMap<>(ContextEvent.class);
    private final Map<Class<?>, Function<Object, ?>> unpackers = new HashMap<>();
    private final Map<Hook, UnaryOperator<@Nullable Object>> converters = new EnumMap<>(Hook.class);
    private final Map<String, String> neutralExpressions = new HashMap<>();
    private final Map<Class<?>, List<Class<?>>> typeArguments = new HashMap<>();
    private final List<Class<?>> commonMarkers = new ArrayList<>();
    private @Nullable Supplier<? extends Iterable<? extends Processor>> processors;
    private @Nullable Function<Declaration, String> beanMethods;
    private @Nullable Function<Declaration, String> components;

    public static Bindings of(Dialect dialect) {
        if (dialect instanceof Bindings bindings) {
            return bindings;
        }
        throw new AdapterFault("the dialect must come from Dialect.empty()");
    }

    @Override
    public Dialect method(Hook hook, Class<?> type, String name, Class<?>... parameters) {
        if (Modifier.isFinal(type.getModifiers()) || type.isSealed()) {
            throw new AdapterFault(type.getName() + " is final or sealed, so no probe can inherit from it");
        }
        return bind(
                hook, new Binding.Inherited(type, Overridables.find(type, methodsOf(type), name, List.of(parameters))));
    }

    @Override
    public Dialect annotation(Hook hook, Class<? extends Annotation> type) {
        return Hooks.OF_LISTENERS.contains(hook)
                ? annotatedMethod(hook, type, void.class, Object.class)
                : annotatedMethod(hook, type, void.class);
    }

    @Override
    public Dialect annotatedMethod(
            Hook hook, Class<? extends Annotation> type, Class<?> returns, Class<?>... parameters) {
        return bind(hook, new Binding.Annotated(type, returns, List.of(parameters)));
    }

    @Override
    public Dialect without(Hook... unmapped) {
        List.of(unmapped).forEach(hooks::remove);
        return this;
    }

    @Override
    public Dialect without(Mark... unmapped) {
        List.of(unmapped).forEach(marks::remove);
        return this;
    }

    @Override
    public Dialect without(Service... unmapped) {
        List.of(unmapped).forEach(services::remove);
        return this;
    }

    @Override
    public Dialect typeArguments(Class<?> type, Class<?>... arguments) {
        if (arguments.length != type.getTypeParameters().length) {
            throw new AdapterFault(type.toGenericString() + " does not take " + arguments.length + " type arguments");
        }
        List.of(arguments).forEach(Bindings::visible);
        typeArguments.put(type, List.of(arguments));
        TypeArguments given = new TypeArguments(type, List.of(arguments));
        hooks.replaceAll((hook, binding) -> binding instanceof Binding.Inherited mapped && mapped.type() == type
                ? new Binding.Inherited(type, given.resolve(mapped.signature().method()))
                : binding);
        return this;
    }

    @Override
    public Dialect marker(Class<?> type, Hook... marked) {
        if (marked.length == 0) {
            commonMarkers.add(visible(type));
        }
        for (Hook hook : marked) {
            markers.computeIfAbsent(hook, none -> new ArrayList<>()).add(visible(type));
        }
        return this;
    }

    @Override
    public Dialect mark(Mark mark, Class<? extends Annotation> type) {
        marks.put(mark, visible(type));
        return this;
    }

    @Override
    public Dialect service(Service service, Class<?> type) {
        services.put(service, visible(type));
        return this;
    }

    @Override
    public Dialect event(ContextEvent event, Class<?> type) {
        events.put(event, type);
        return unpack(type, instance -> event);
    }

    @Override
    public <T> Dialect unpack(Class<T> type, Function<? super T, ?> content) {
        unpackers.put(type, argument -> content.apply(type.cast(argument)));
        return this;
    }

    @Override
    public Dialect convert(Hook hook, UnaryOperator<@Nullable Object> answer) {
        converters.put(hook, answer);
        return this;
    }

    @Override
    public Dialect otherwise(String method, String expression) {
        neutralExpressions.put(method, expression);
        return this;
    }

    @Override
    public Dialect beanMethods(Function<Declaration, String> annotations) {
        beanMethods = annotations;
        return this;
    }

    @Override
    public Dialect components(Function<Declaration, String> annotations) {
        components = annotations;
        return this;
    }

    @Override
    public Dialect annotationProcessors(Supplier<? extends Iterable<? extends Processor>> supplier) {
        processors = supplier;
        return this;
    }

    public Optional<Supplier<? extends Iterable<? extends Processor>>> processors() {
        return Optional.ofNullable(processors);
    }

    public List<Signature> methodsOf(Class<?> type) {
        return Overridables.of(type, typeArguments.getOrDefault(type, List.of()));
    }

    /** The type with its arguments. */
    public TypeName nameOf(Class<?> type) {
        List<Class<?>> arguments = typeArguments.getOrDefault(type, List.of());
        return arguments.isEmpty()
                ? TypeName.get(type)
                : ParameterizedTypeName.get(type, arguments.toArray(Type[]::new));
    }

    public List<Class<?>> commonMarkers() {
        return Collections.unmodifiableList(commonMarkers);
    }

    public Map<Hook, Binding> hooks() {
        return Collections.unmodifiableMap(hooks);
    }

    public Optional<Binding> of(Hook hook) {
        return Optional.ofNullable(hooks.get(hook));
    }

    /** Nothing for a hook that is unmapped, or mapped to an annotation. */
    public Optional<Binding.Inherited> inherited(Hook hook) {
        return hooks.get(hook) instanceof Binding.Inherited inherited ? Optional.of(inherited) : Optional.empty();
    }

    public Optional<Class<? extends Annotation>> of(Mark mark) {
        return Optional.ofNullable(marks.get(mark));
    }

    public Optional<Class<?>> of(Service service) {
        return Optional.ofNullable(services.get(service));
    }

    public boolean has(ContextEvent event) {
        return events.containsKey(event);
    }

    public List<Class<?>> markersOf(Hook hook) {
        return markers.getOrDefault(hook, List.of());
    }

    public Optional<String> neutralExpression(String method) {
        return Optional.ofNullable(neutralExpressions.get(method));
    }

    public Optional<Function<Declaration, String>> beanMethodAnnotations() {
        return Optional.ofNullable(beanMethods);
    }

    public Optional<Function<Declaration, String>> componentAnnotations() {
        return Optional.ofNullable(components);
    }

    /** The contents of an argument by its most specific unpacker, or nothing if it has none. */
    public List<?> contentsOf(Object argument) {
        Map.Entry<Class<?>, Function<Object, ?>> best = null;
        for (Map.Entry<Class<?>, Function<Object, ?>> entry : unpackers.entrySet()) {
            if (entry.getKey().isInstance(argument)
                    && (best == null || best.getKey().isAssignableFrom(entry.getKey()))) {
                best = entry;
            }
        }
        Object content = best == null ? List.of() : best.getValue().apply(argument);
        return content instanceof List<?> list ? list : Collections.singletonList(content);
    }

    public @Nullable Object converted(Hook hook, @Nullable Object answer) {
        UnaryOperator<@Nullable Object> converter = converters.get(hook);
        return converter == null ? answer : converter.apply(answer);
    }

    /** Every type against which probes are compiled. */
    public Set<Class<?>> types() {
        Set<Class<?>> types = new LinkedHashSet<>();
        hooks.values().forEach(binding -> types.add(binding.type()));
        markers.values().forEach(types::addAll);
        types.addAll(commonMarkers);
        types.addAll(marks.values());
        types.addAll(services.values());
        return types;
    }

    private Dialect bind(Hook hook, Binding binding) {
        if (Hooks.PLAIN.contains(hook)) {
            throw new AdapterFault("the hook " + hook + " is a plain Java member and takes no mapping");
        }
        visible(binding.type());
        inNamedPackage(binding.returns());
        binding.parameters().forEach(Bindings::inNamedPackage);
        hooks.put(hook, binding);
        return this;
    }

    private static void inNamedPackage(Class<?> type) {
        if (type.getPackageName().isEmpty()) {
            throw new AdapterFault(type.getTypeName() + " is in the unnamed package, where the kit's probe classes "
                    + "cannot refer to it. Move the container's types into a package");
        }
    }

    private static <T> Class<T> visible(Class<T> type) {
        inNamedPackage(type);
        for (Class<?> level = type; level != null; level = level.getEnclosingClass()) {
            if (!Modifier.isPublic(level.getModifiers())) {
                throw new AdapterFault(level.getName() + " must be public, because probes live in another package");
            }
        }
        return type;
    }
}
