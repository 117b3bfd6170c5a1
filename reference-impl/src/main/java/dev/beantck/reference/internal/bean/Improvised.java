package dev.beantck.reference.internal.bean;

import dev.beantck.reference.Autowire;
import dev.beantck.reference.Definition;
import dev.beantck.reference.MethodChoice;
import dev.beantck.reference.internal.state.Blueprint;
import dev.beantck.reference.internal.state.Definitions;
import java.lang.reflect.Constructor;

/** Makes up blueprints for what has no definition. Such a bean counts as a prototype. */
record Improvised(Definitions definitions) {

    Blueprint forObject(String name) {
        return definitions.merge(
                name, new Definition().scope(Definition.PROTOTYPE).destroyMethod(MethodChoice.Unnamed.NONE));
    }

    /** Parameters are autowired only if the class has a sole constructor. */
    Blueprint forClass(Class<?> type) {
        Constructor<?>[] constructors = type.getDeclaredConstructors();
        boolean plain = constructors.length != 1 || constructors[0].getParameterCount() == 0;
        return definitions.merge(
                type.getName(),
                Definition.of(type).scope(Definition.PROTOTYPE).autowire(plain ? Autowire.NO : Autowire.PARAMETERS));
    }
}
