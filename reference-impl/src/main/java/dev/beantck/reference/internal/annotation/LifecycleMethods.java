package dev.beantck.reference.internal.annotation;

import dev.beantck.reference.Definition;
import dev.beantck.reference.Warning;
import dev.beantck.reference.annotation.PostConstruct;
import dev.beantck.reference.annotation.PreDestroy;
import dev.beantck.reference.annotation.Resource;
import dev.beantck.reference.callback.Prioritized;
import dev.beantck.reference.internal.Failures;
import dev.beantck.reference.internal.Reflection;
import dev.beantck.reference.internal.bean.BeanContainer;
import dev.beantck.reference.internal.bean.InjectionPoint;
import dev.beantck.reference.processor.DefinitionProcessor;
import dev.beantck.reference.processor.DestructionProcessor;
import dev.beantck.reference.processor.InstantiationProcessor;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Acts on {@link Resource}, {@link PostConstruct} and {@link PreDestroy}, just ahead of {@link InjectMembers}. */
final class LifecycleMethods implements InstantiationProcessor, DefinitionProcessor, DestructionProcessor, Prioritized {
    private static final class Marked {
        final Callbacks init = new Callbacks(PostConstruct.class, false);
        final Callbacks destroy = new Callbacks(PreDestroy.class, true);
    }

    private final BeanContainer container;
    private final Members resources = new Members(member -> member.isAnnotationPresent(Resource.class));
    private final Showings showings = new Showings();
    private final Marked ofPlainBeans = new Marked();

    /** In Spring a configuration is of a generated subclass, so it shares no claims with other objects of its class. */
    private final Marked ofConfigurations = new Marked();

    LifecycleMethods(BeanContainer container) {
        this.container = container;
    }

    @Override
    public int order() {
        return Integer.MAX_VALUE - 3;
    }

    @Override
    public void merged(Definition definition, Class<?> type, String name) {
        showings.note(name, definition);
        Marked marked = container.configurations.haveOneBuiltFrom(definition) ? ofConfigurations : ofPlainBeans;
        marked.init.claim(type, definition.claimedInitMethods());
        marked.destroy.claim(type, definition.claimedDestroyMethods());
    }

    @Override
    public void reset(String name) {
        resources.forget(name);
    }

    @Override
    public Map<String, Object> properties(Map<String, Object> values, Object bean, String name) {
        if (showings.wasRepeated(name)) {
            return values;
        }
        return Failures.wrap(name, "injection of resources", () -> {
            resources.inject(bean, name, values, (member, point) -> resource(name, member, point));
            return values;
        });
    }

    private @Nullable Object resource(String dependent, AnnotatedElement member, InjectionPoint point) {
        String wanted = member.getAnnotation(Resource.class).name();
        if (wanted.isEmpty()) {
            wanted = member instanceof Method method ? Reflection.propertyOf(method) : point.name();
            if (!container.contains(wanted)) {
                return container.wiring.resolve(dependent, point);
            }
        }
        Object resource = container.get(wanted, point.type());
        if (container.contains(wanted)) { // An unfinished bean can outlast its definition.
            container.addDependency(dependent, wanted);
        }
        return resource;
    }

    @Override
    public Object beforeInit(Object bean, String name) {
        return Failures.wrap(
                name, "an annotated init method", () -> markedIn(bean).init.callOn(bean));
    }

    @Override
    public boolean wantsDestruction(Object bean) {
        return !markedIn(bean).destroy.of(bean.getClass()).isEmpty();
    }

    @Override
    public void beforeDestruction(Object bean, String name) {
        container.survive(
                Warning.Kind.DESTROY_FAILED, name, () -> markedIn(bean).destroy.callOn(bean));
    }

    private Marked markedIn(Object bean) {
        return container.configurations.contain(bean) ? ofConfigurations : ofPlainBeans;
    }
}
