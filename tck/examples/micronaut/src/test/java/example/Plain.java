package example;

import io.micronaut.spring.context.MicronautApplicationContext;
import java.util.ArrayList;
import java.util.List;

/** Runs Micronaut Spring without the kit. Each test's beans exist only in an environment of their own. */
final class Plain {

    static final List<String> CALLS = new ArrayList<>();

    private Plain() {}

    static MicronautApplicationContext start(String environment, Class<?>... order) {
        CALLS.clear();
        var context = new MicronautApplicationContext(new InGivenOrder(List.of(order)).environments(environment));
        context.start();
        return context;
    }

    /** The calls of a start and a close. */
    static List<String> calls(String environment, Class<?>... order) {
        start(environment, order).close();
        return List.copyOf(CALLS);
    }

    /** Notes the name of the calling method. */
    static <T> T called(T answer) {
        CALLS.add(StackWalker.getInstance()
                .walk(frames -> frames.skip(1).findFirst())
                .orElseThrow()
                .getMethodName());
        return answer;
    }
}
