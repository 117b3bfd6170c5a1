package dev.beantck.small;

import static dev.beantck.small.Fault.SUBCLASS_INIT_FIRST;
import static dev.beantck.small.Fault.SUPERCLASSES_IGNORED;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reflection on a bean and its superclasses. */
record Members(Set<Fault> faults) {

    List<Field> injectedFields(Object bean) {
        return superclassFirst(bean).stream()
                .flatMap(type -> Stream.of(type.getDeclaredFields()))
                .filter(field -> field.isAnnotationPresent(Api.Inject.class))
                .toList();
    }

    void callOnInit(Object bean) throws ReflectiveOperationException {
        call(Api.OnInit.class, bean, faults.contains(SUBCLASS_INIT_FIRST));
    }

    void callOnClose(Object bean) throws ReflectiveOperationException {
        call(Api.OnClose.class, bean, true);
    }

    private void call(Class<? extends Annotation> annotation, Object bean, boolean subclassFirst)
            throws ReflectiveOperationException {
        List<Class<?>> types = superclassFirst(bean);
        if (subclassFirst) {
            Collections.reverse(types);
        }
        Set<String> overridable = new HashSet<>();
        for (Class<?> type : types) {
            for (Method method : type.getDeclaredMethods()) {
                if (method.isAnnotationPresent(annotation)
                        && (Modifier.isPrivate(method.getModifiers()) || overridable.add(method.getName()))) {
                    method.setAccessible(true);
                    method.invoke(bean);
                }
            }
        }
    }

    private List<Class<?>> superclassFirst(Object bean) {
        List<Class<?>> types = new ArrayList<>();
        for (Class<?> type = bean.getClass(); type != null; type = type.getSuperclass()) {
            if (types.isEmpty() || !faults.contains(SUPERCLASSES_IGNORED)) {
                types.add(0, type);
            }
        }
        return types;
    }
}
