package dev.beantck.cli.internal.export;

import static dev.beantck.cli.internal.export.Code.quoted;

import dev.beantck.core.Mark;
import dev.beantck.core.internal.dialect.Annotations;
import dev.beantck.core.internal.source.JavaNames;
import dev.beantck.core.internal.source.Outline;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Need.Via;
import dev.beantck.fixtures.internal.model.Verb;
import dev.beantck.fixtures.internal.model.Words;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes a bean's class with the outline of its probe, and whatever else makes the bean. */
final class BeanClass {
    private static final Verb[] MAKING_STAND_INS = {
        Verb.WRAP,
        Verb.SUBSTITUTE,
        Verb.GET_WITH,
        Verb.REGISTER_SINGLETON,
        Verb.REGISTER_SELF,
        Verb.ADD_PROCESSOR,
        Verb.ADD_FACTORY_PROCESSOR,
        Verb.ADD_LISTENER,
        Verb.AUTOWIRE,
        Verb.INITIALIZE,
        Verb.DESTROY,
        Verb.DESTROY_OBJECT,
        Verb.SET_PROPERTY
    };

    private final Bean bean;
    private final Plan plan;
    private final Commands commands;
    private final Outline outline;
    private final String name;

    BeanClass(Bean bean, Commands commands) {
        this.bean = bean;
        this.plan = commands.plan();
        this.commands = commands;
        this.outline = plan.outline(bean);
        this.name = plan.names.classOf(bean);
    }

    /** All that stands inside the main class. */
    Code nested() {
        Code code = new Code();
        if (plan.hasInterfaces()) {
            code.member("public interface " + plan.typeOf(bean), new Code());
        }
        if (outline.hasOwnSuperclass() && !bean.is(Key.SUPERCLASS_ELSEWHERE)) {
            code.member(superclass("public abstract static"));
        }
        code.member(outline.classAnnotations() + "public static class " + name + supertypes(), members());
        if (bean.maker() == Maker.STATIC_METHOD) {
            code.member("public static class " + name + "Maker", factoryMethod());
        }
        return bean.maker() == Maker.SUPPLIER ? code.member(factoryMethod()) : code;
    }

    /** The superclass, if it is to be in another package. */
    Optional<Code> elsewhere() {
        return outline.hasOwnSuperclass() && bean.is(Key.SUPERCLASS_ELSEWHERE)
                ? Optional.of(superclass("public abstract"))
                : Optional.empty();
    }

    private Code superclass(String modifiers) {
        return new Code()
                .member(
                        modifiers + " class " + name + "Base extends " + base(),
                        slots(true).member(ownMethods(true)));
    }

    private String base() {
        return isService() ? outline.inheritedClass().getCanonicalName() : "reproducer.Trace.Traced";
    }

    private boolean isService() {
        return outline.inheritedClass() != Object.class;
    }

    private String supertypes() {
        StringJoiner interfaces = new StringJoiner(", ", " implements ", "").setEmptyValue("");
        outline.interfaces().forEach(type -> interfaces.add(type.getCanonicalName()));
        if (plan.hasInterfaces()) {
            interfaces.add(plan.typeOf(bean));
        }
        if (isService()) {
            interfaces.add("Trace.Probe");
        }
        String own = (bean.is(Key.SUPERCLASS_ELSEWHERE) ? Names.ELSEWHERE + "." : "") + name + "Base";
        return " extends " + (outline.hasOwnSuperclass() ? own : base()) + interfaces;
    }

    private Code members() {
        Code code = new Code();
        if (isService()) {
            code.line("{ Trace.register(this); }");
        }
        if (outline.inheritedMethods().stream().anyMatch(method -> method.hook().equals(Optional.of(Hook.START)))) {
            code.line("private volatile boolean " + plan.names.variable("running") + ";");
        }
        if (bean.is(Key.INVALID)) {
            code.member(new Code()
                    .line(Annotations.plain(plan.bindings.of(Mark.NOT_NULL).orElseThrow()) + "public Object "
                            + plan.names.variable("unset") + ";"));
        }
        code.member(slots(false)).member(constructors());
        outline.inheritedMethods().forEach(method -> code.member(inherited(method)));
        code.member(ownMethods(false)).member(work());
        plan.scenario.ownedBy(bean).forEach(owned -> code.member(new BeanClass(owned, commands).factoryMethod()));
        return code.member(wiring());
    }

    private Code slots(boolean ofSuperclass) {
        Code fields = new Code();
        Code setters = new Code();
        for (Outline.Slot slot : outline.slots()) {
            if (slot.inSuperclass() == ofSuperclass) {
                fields.member(new Code().line(plan.retyped(slot.field()) + ";"));
                slot.setter()
                        .ifPresent(head -> setters.member(
                                plan.retyped(head),
                                assigning(List.of(slot.name())).add(body(Hook.SETTER, "void", List.of(slot.name())))));
            }
        }
        return fields.member(setters);
    }

    private Code constructors() {
        List<Need> arguments = bean.needs(Via.ARGUMENT);
        List<Need> all =
                bean.needs().stream().filter(need -> need.via().isParameter()).toList();
        Code code = new Code();
        if (!all.isEmpty() || bean.callback(Hook.CONSTRUCTOR).isPresent()) {
            code.member(constructor(arguments.isEmpty() ? "" : outline.constructorAnnotations(), arguments));
        }
        return all.size() > arguments.size() ? code.member(constructor("", all)) : code;
    }

    private Code constructor(String annotations, List<Need> needs) {
        List<String> slots = needs.stream().map(Need::slot).toList();
        Code traced = body(Hook.CONSTRUCTOR, "void", slots);
        boolean mayStandIn = plan.uses(MAKING_STAND_INS)
                || plan.scenario.beans().stream().anyMatch(other -> other.is(Key.PRODUCT, bean.name()));
        Code body = mayStandIn && !traced.isEmpty()
                ? assigning(slots).block("if (!traceIdentity().standIn)", traced)
                : assigning(slots).add(traced);
        return new Code().member(annotations + "public " + name + plan.retyped(outline.parameters(needs)), body);
    }

    private Code inherited(Outline.Inherited inherited) {
        Method method = inherited.method();
        boolean listed = inherited.hook().filter(bean.hooks()::contains).isPresent();
        if (!listed && !Modifier.isAbstract(method.getModifiers())) {
            return new Code();
        }
        Signature signature = Signature.of(
                method, inherited.hook().filter(Hooks.OF_LISTENERS::contains).isPresent());
        Code body = inherited
                .hook()
                .map(hook -> new Body(new Call(plan, bean, hook, signature), inherited.callback(), commands).write())
                .orElseGet(() -> stub(signature));
        return new Code()
                .member("@Override " + inherited.annotations() + "public " + signature.head(method.getName()), body);
    }

    /** For a method that an interface demands and that stands for no hook. */
    private static Code stub(Signature signature) {
        String passedOn = signature.parameters().keySet().stream()
                .filter(parameter ->
                        signature.returns().equals(signature.parameters().get(parameter)))
                .findFirst()
                .orElse(signature.returns().equals("boolean") ? "true" : "null");
        return signature.isVoid() ? new Code() : new Code().line("return " + passedOn + ";");
    }

    private Code ownMethods(boolean ofSuperclass) {
        Code code = new Code();
        for (Outline.Own method : outline.ownMethods()) {
            Callback callback = method.callback();
            if (callback.inSuperclass() == ofSuperclass) {
                Hook hook = callback.hooks().stream().findFirst().orElse(Hook.INIT_METHOD);
                boolean future = callback.actions().stream().anyMatch(action -> action.verb() == Verb.RETURN_FUTURE);
                Signature signature = plan.bindings
                        .of(hook)
                        .map(binding -> Signature.of(
                                binding.returns(), binding.parameters(), Hooks.OF_LISTENERS.contains(hook)))
                        .orElse(new Signature(future ? "java.util.concurrent.Future<?>" : "void", Map.of()));
                String visibility = callback.visibility() == Callback.Visibility.PACKAGE
                        ? ""
                        : Words.of(callback.visibility()) + " ";
                code.member(
                        method.annotations() + visibility + signature.head(method.name()),
                        new Body(new Call(plan, bean, hook, signature), Optional.of(callback), commands).write());
            }
        }
        return code;
    }

    /** A container that overrides the method wants to find it in the class itself. */
    private Code work() {
        boolean overridden =
                plan.scenario.beans().stream().anyMatch(other -> other.has(Key.LOOKS_UP) || other.has(Key.REPLACED_BY));
        if (!overridden && !bean.is(Key.ASYNC) && bean.callback(Hook.WORK).isEmpty()) {
            return new Code();
        }
        String async = bean.is(Key.ASYNC)
                ? Annotations.plain(plan.bindings.of(Mark.ASYNC).orElseThrow())
                : "";
        return new Code()
                .member("@Override " + async + "public Object work()", body(Hook.WORK, Signature.OBJECT, List.of()));
    }

    private Code factoryMethod() {
        List<Need> arguments = bean.needs(Via.ARGUMENT);
        String returns = bean.maker() == Maker.SUPPLIER ? Signature.OBJECT : plan.declaredTypeOf(bean);
        boolean isStatic = bean.maker() != Maker.INSTANCE_METHOD && bean.maker() != Maker.BEAN_METHOD;
        return new Code()
                .member(
                        (outline.factoryMethodAnnotations() + (isStatic ? "public static " : "public ")).strip() + " "
                                + returns + " " + plan.factoryMethodOf(bean)
                                + plan.retyped(outline.parameters(arguments)),
                        body(
                                Hook.CREATE,
                                returns,
                                arguments.stream().map(Need::slot).toList()));
    }

    private Code wiring() {
        String slots = outline.slots().stream()
                .map(slot -> slot.name() + "=\" + Trace.label(this." + JavaNames.member(slot.name()) + ") + \"")
                .collect(Collectors.joining(", "));
        return slots.isEmpty()
                ? new Code()
                : new Code()
                        .member(
                                "@Override public String traceWiring()",
                                new Code().line("return " + quoted("{" + slots + "}") + ";"));
    }

    private static Code assigning(List<String> slots) {
        Code code = new Code();
        slots.stream().map(JavaNames::member).forEach(field -> code.line("this." + field + " = " + field + ";"));
        return code;
    }

    /** For a plain member, whose parameters are slots. */
    private Code body(Hook hook, String returns, List<String> slots) {
        Map<String, String> parameters = new LinkedHashMap<>();
        slots.forEach(slot -> parameters.put(JavaNames.member(slot), Signature.OBJECT));
        return new Body(new Call(plan, bean, hook, new Signature(returns, parameters)), bean.callback(hook), commands)
                .write();
    }
}
