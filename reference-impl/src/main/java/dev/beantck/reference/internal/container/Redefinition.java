package dev.beantck.reference.internal.container;

import dev.beantck.reference.Definition;
import dev.beantck.reference.internal.creation.BeanLife;
import dev.beantck.reference.internal.creation.DefinitionProcessing;
import dev.beantck.reference.internal.definition.DefinitionRegistry;
import dev.beantck.reference.internal.store.Destruction;
import dev.beantck.reference.internal.store.Singletons;
import java.util.Set;

/** Changes to the definitions, and what they do to the beans that exist. */
public final class Redefinition {
    private final DefinitionRegistry definitions;
    private final Singletons singletons;
    private final Destruction destruction;
    private final DefinitionProcessing processing;
    private final BeanLife life;

    public Redefinition(
            DefinitionRegistry definitions,
            Singletons singletons,
            Destruction destruction,
            DefinitionProcessing processing,
            BeanLife life) {
        this.definitions = definitions;
        this.singletons = singletons;
        this.destruction = destruction;
        this.processing = processing;
        this.life = life;
    }

    void define(String name, Definition definition) {
        boolean replaces = definitions.contains(name) || singletons.contains(name);
        definitions.put(name, definition);
        if (replaces) {
            reset(name);
        }
    }

    void undefine(String name) {
        definitions.remove(name);
        reset(name);
    }

    private void reset(String name) {
        Set<String> affected = definitions.withHeirs(name);
        life.abandon(affected);
        for (String bean : affected) {
            destruction.destroy(bean);
            processing.reset(bean);
        }
    }
}
