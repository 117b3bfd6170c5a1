package example;

import dev.beantck.core.Container;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.Dialect;
import dev.beantck.core.Mark;
import dev.beantck.core.Setup;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import java.util.Set;
import org.noear.solon.annotation.Destroy;
import org.noear.solon.annotation.Init;
import org.noear.solon.annotation.Inject;
import org.noear.solon.core.AppContext;
import org.noear.solon.core.Props;
import org.noear.solon.core.bean.LifecycleBean;

/** Solon has no post-processors, and reads a bean's name, scope and wiring from annotations on its class. */
public class SolonAdapter implements ContainerAdapter {
    @Override
    public Dialect dialect() {
        return Dialect.empty()
                .annotation(Hook.POST_CONSTRUCT, Init.class)
                .annotation(Hook.PRE_DESTROY, Destroy.class)
                .method(Hook.AFTER_PROPERTIES_SET, LifecycleBean.class, "start")
                .method(Hook.DESTROY, LifecycleBean.class, "stop")
                .method(Hook.AUTO_CLOSE, java.io.Closeable.class, "close")
                .mark(Mark.INJECT, Inject.class)
                .mark(Mark.QUALIFIER, Inject.class)
                .mark(Mark.PROPERTY, Inject.class)
                .components(bean -> "@org.noear.solon.annotation.Component(\"" + bean.name() + "\")"
                        + " @org.noear.solon.annotation.Singleton(" + !bean.isPrototype() + ")");
    }

    @Override
    public Set<Feature> features() {
        return Set.of(
                Feature.PROPERTIES,
                Feature.CONSTRUCTOR_ARGUMENTS,
                Feature.PROTOTYPES,
                Feature.CLOSE,
                Feature.EARLY_CALLS);
    }

    @Override
    public Container create(Setup setup) {
        AppContext context = new AppContext(setup.classLoader(), new Props());
        Container.Signal start = () -> {
            setup.definitions().forEach(bean -> context.beanMake(bean.type()));
            context.start();
        };
        return Container.of(start, context::getBean, context::stop);
    }
}
