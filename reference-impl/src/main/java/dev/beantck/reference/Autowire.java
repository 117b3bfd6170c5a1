package dev.beantck.reference;

/** How a definition's collaborators are found when it does not list them. */
public enum Autowire {
    /** They are not. */
    NO,
    /** Each setter gets the bean named like its property, if there is one. */
    BY_NAME,
    /** Each setter gets the bean of its parameter's type, if there is one. */
    BY_TYPE,
    /** Each parameter of the constructor or factory method gets the bean of its type. */
    PARAMETERS
}
