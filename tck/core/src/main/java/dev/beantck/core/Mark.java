package dev.beantck.core;

/** An annotation that tells a container about a class or a member, as opposed to one that asks for a callback. */
public enum Mark {
    /** On a field or setter to be injected, like {@code @Autowired}. */
    INJECT,
    /**
     * Names the bean for an injection point, like {@code @Qualifier}. It may be the same type as {@link #INJECT}. For a
     * setter it stands on the method, or on the parameter if it is a JSR-330 qualifier or may not stand on a method.
     */
    QUALIFIER,
    /** On a field to be injected by name, like {@code @Resource}. */
    RESOURCE,
    /** On a field to be given a text, like {@code @Value}. */
    VALUE,
    /** On a class that has bean methods, like {@code @Configuration}. */
    CONFIGURATION,
    /** On an asynchronous method, like {@code @Async}. */
    ASYNC,
    /** On a field that validation wants set, like {@code @NotNull}. */
    NOT_NULL,
    /** Without a registration API: on a defined property; on its setter with {@code SETTER_CALLS}, else on its field. */
    PROPERTY,
    /** Without a registration API: on a constructor that has defined arguments. */
    CONSTRUCTOR
}
