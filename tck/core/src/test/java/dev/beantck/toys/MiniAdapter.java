package dev.beantck.toys;

import dev.beantck.core.Container;
import dev.beantck.core.ContainerAdapter;
import dev.beantck.core.Dialect;
import dev.beantck.core.Setup;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import java.util.Set;

public class MiniAdapter implements ContainerAdapter {
    @Override
    public Dialect dialect() {
        return Dialect.empty()
                .method(Hook.BEFORE_INSTANTIATION, Mini.Creating.class, "instead")
                .method(Hook.AFTER_INSTANTIATION, Mini.Creating.class, "wires")
                .method(Hook.BEFORE_INIT, Mini.Initializing.class, "before")
                .method(Hook.AFTER_INIT, Mini.Initializing.class, "after")
                .method(Hook.BEFORE_DESTRUCTION, Mini.Observer.class, "closing")
                .method(Hook.SET_BEAN_NAME, Mini.NameReceiver.class, "receive")
                .method(Hook.AFTER_PROPERTIES_SET, Mini.Startable.class, "started")
                .method(Hook.AFTER_SINGLETONS, Mini.Ready.class, "allReady")
                .method(Hook.DESTROY, AutoCloseable.class, "close")
                .annotation(Hook.ORDER, Mini.Rank.class)
                .annotation(Hook.POST_CONSTRUCT, Mini.OnStart.class)
                .annotation(Hook.PRE_DESTROY, Mini.OnStop.class);
    }

    @Override
    public Set<Feature> features() {
        return Set.of(Feature.PROPERTIES, Feature.CLOSE);
    }

    @Override
    public Container create(Setup setup) {
        Mini mini = new Mini();
        setup.definitions().forEach(bean -> mini.define(bean.name(), bean.type(), bean.properties()));
        return Container.of(mini::start, mini::get, mini::close);
    }
}
