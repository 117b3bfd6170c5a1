package dev.beantck.core.internal.runner;

import java.util.List;
import java.util.Optional;

/**
 * What preparing some scenarios came to. While neither the kit nor the adapter changes, it spares a later run the
 * writing of their sources.
 *
 * @param batch the name of their classes in the probe cache
 * @param classNames for each scenario the class of each bean, or none if the adapter does not support it
 */
public record Plan(String batch, List<List<String>> classNames) {

    /** The place for the plan of one list of scenarios on one adapter. */
    public interface Store {
        Store NONE = new Store() {
            @Override
            public Optional<Plan> read() {
                return Optional.empty();
            }

            @Override
            public void write(Plan plan) {}
        };

        Optional<Plan> read();

        void write(Plan plan);
    }
}
