package dev.beantck.small;

import dev.beantck.core.ContextEvent;
import dev.beantck.core.Dialect;
import dev.beantck.core.Mark;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import java.util.EnumSet;
import java.util.Set;

/** How much of the small container there is. */
enum Size {
    /** Both initialization hooks and properties. A plain factory, to which processors are added through its API. */
    ONE_BY_API,
    /** The same as a context, which also finds processors among its beans. */
    ONE,
    /** Interfaces for most of a bean's life, but no order and no {@code setBeanName}. */
    TWO,
    /** Annotations only. It starts in its constructor. */
    THREE;

    Dialect dialect() {
        Dialect dialect = Dialect.empty()
                .method(Hook.BEFORE_INIT, Api.Processor.class, "beforeInit")
                .method(Hook.AFTER_INIT, Api.Processor.class, "afterInit");
        return switch (this) {
            case ONE_BY_API, ONE -> dialect;
            case TWO ->
                dialect.method(Hook.BEFORE_INSTANTIATION, Api.InstantiationProcessor.class, "beforeInstantiation")
                        .method(Hook.AFTER_INSTANTIATION, Api.InstantiationProcessor.class, "afterInstantiation")
                        .method(Hook.PROPERTIES, Api.InstantiationProcessor.class, "properties")
                        .method(Hook.EARLY_REFERENCE, Api.InstantiationProcessor.class, "earlyReference")
                        .method(Hook.PROCESS_FACTORY, Api.FactoryProcessor.class, "process")
                        .method(Hook.SET_BEAN_FACTORY, Api.ContainerAware.class, "setContainer")
                        .method(Hook.AFTER_PROPERTIES_SET, Api.Initializing.class, "init")
                        .method(Hook.DESTROY, Api.Disposable.class, "dispose")
                        .method(Hook.GET_OBJECT, Api.Factory.class, "make")
                        .method(Hook.OBJECT_TYPE, Api.Factory.class, "madeType")
                        .method(Hook.SINGLETON_PRODUCT, Api.Factory.class, "makesOne")
                        .method(Hook.ON_EVENT, Api.Listener.class, "hear")
                        .event(ContextEvent.REFRESHED, Api.Refreshed.class)
                        .event(ContextEvent.CLOSED, Api.Closed.class);
            case THREE ->
                dialect.annotation(Hook.ORDER, Api.Order.class)
                        .annotation(Hook.POST_CONSTRUCT, Api.OnInit.class)
                        .annotation(Hook.PRE_DESTROY, Api.OnClose.class)
                        .mark(Mark.INJECT, Api.Inject.class)
                        .mark(Mark.QUALIFIER, Api.Inject.class)
                        .components(bean -> "@" + Api.Component.class.getCanonicalName() + "(\"" + bean.name() + "\")");
        };
    }

    Set<Feature> features() {
        Set<Feature> features = EnumSet.of(Feature.PROPERTIES, Feature.ADD_PROCESSORS, Feature.EARLY_CALLS);
        if (this == ONE_BY_API) {
            features.add(Feature.BARE_FACTORY);
        } else if (this == TWO) {
            features.addAll(
                    Set.of(Feature.CLOSE, Feature.PROTOTYPES, Feature.LOOKUP_BY_TYPE, Feature.EDIT_PROPERTY_VALUES));
        }
        return this == THREE ? Set.of(Feature.CONSTRUCTOR_ARGUMENTS, Feature.CLOSE) : features;
    }
}
