package dev.beantck.reference.callback;

import dev.beantck.reference.Container;
import dev.beantck.reference.Context;
import dev.beantck.reference.service.Messages;
import dev.beantck.reference.service.Publisher;
import dev.beantck.reference.service.Resources;
import dev.beantck.reference.service.Weaver;
import java.util.function.UnaryOperator;

/**
 * Callbacks that tell a populated bean about its surroundings, declared here in the order of the calls. The first
 * three come from any container, ahead of all processors. The rest come from processors that only a context has.
 */
public interface Aware {

    /** Receives the bean's own name, never an alias. */
    interface OfName extends Aware {
        void setBeanName(String name);
    }

    /** Receives the context class loader of the thread that made the container. */
    interface OfClassLoader extends Aware {
        void setBeanClassLoader(ClassLoader loader);
    }

    /** Receives the container. */
    interface OfContainer extends Aware {
        void setContainer(Container container);
    }

    /** Receives a function from a key to its system property or environment variable, or to null. */
    interface OfEnvironment extends Aware {
        void setEnvironment(UnaryOperator<String> environment);
    }

    /** Receives a function that fills each {@code ${key}} of a text from the environment. */
    interface OfValueResolver extends Aware {
        void setValueResolver(UnaryOperator<String> resolver);
    }

    /** Receives a function from a path to a resource on the class path, or to null. */
    interface OfResources extends Aware {
        void setResourceLoader(Resources resources);
    }

    /** Receives a way to publish events. */
    interface OfPublisher extends Aware {
        void setEventPublisher(Publisher publisher);
    }

    /** Receives the context's messages. */
    interface OfMessages extends Aware {
        void setMessageSource(Messages messages);
    }

    /** Receives a log for remarks on the progress of start-up. */
    interface OfStartupLog extends Aware {
        void setStartupLog(System.Logger log);
    }

    /** Receives the context. */
    interface OfContext extends Aware {
        void setContext(Context context);
    }

    /** Receives the context's weaver, if it has one. */
    interface OfWeaver extends Aware {
        void setLoadTimeWeaver(Weaver weaver);
    }
}
