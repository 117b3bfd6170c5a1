package dev.beantck.cli.internal.export;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * A method's types, with a name for each parameter by its meaning.
 *
 * @param parameters from name to type, in order
 */
record Signature(String returns, Map<String, String> parameters) {
    static final String OBJECT = "java.lang.Object";

    /** A probe implements a generic interface raw, since type arguments would tell the container more. */
    static Signature of(Method method, boolean isListener) {
        boolean erased = method.getDeclaringClass().getTypeParameters().length + method.getTypeParameters().length > 0;
        Type[] types = erased ? method.getParameterTypes() : method.getGenericParameterTypes();
        Type returns = erased ? method.getReturnType() : method.getGenericReturnType();
        return of(returns, List.of(types), isListener);
    }

    static Signature of(Type returns, List<? extends Type> types, boolean isListener) {
        Map<String, String> parameters = new LinkedHashMap<>();
        for (Type type : types) {
            String name = isListener ? "event" : nameFor(sourceOf(type));
            parameters.put(parameters.containsKey(name) ? name + parameters.size() : name, sourceOf(type));
        }
        return new Signature(returns == Class.class ? "Class<?>" : sourceOf(returns), parameters);
    }

    String head(String method) {
        StringJoiner list = new StringJoiner(", ", "(", ")");
        parameters.forEach((name, type) -> list.add(type + " " + name));
        return returns + " " + method + list;
    }

    boolean isVoid() {
        return returns.equals("void");
    }

    /** The parameter of that name, or else the literal for null. */
    String orNull(String parameter) {
        return parameters.containsKey(parameter) ? parameter : "null";
    }

    String first() {
        return parameters.keySet().iterator().next();
    }

    private static String sourceOf(Type type) {
        return type.getTypeName().replace('$', '.');
    }

    private static String nameFor(String type) {
        String simple = type.replaceAll("<.*|\\[]", "").replaceFirst(".*\\.", "");
        if (type.endsWith("[]") || Character.isLowerCase(simple.charAt(0))) {
            return "values";
        }
        return switch (simple) {
            case "Object" -> "bean";
            case "String" -> "beanName";
            case "Class" -> "beanClass";
            case "Runnable" -> "callback";
            // With an article, lest it hide the variable that holds the container.
            default -> "the" + simple;
        };
    }
}
