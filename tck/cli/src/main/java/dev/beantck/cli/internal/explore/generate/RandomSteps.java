package dev.beantck.cli.internal.explore.generate;

import dev.beantck.cli.internal.explore.compare.Vocabulary;
import dev.beantck.cli.internal.explore.draft.BeanDraft;
import dev.beantck.cli.internal.explore.draft.ScenarioDraft;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Hooks;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Verb;
import java.util.List;

/** Writes the steps of a draft: the life of a container, with lookups, retries and the theme's commands in it. */
record RandomSteps(Dice dice, Vocabulary words, ScenarioDraft draft) {

    void write(List<Verb> commands) {
        List<Action> steps = draft.steps;
        steps.add(Action.of(Verb.START));
        lookUp();
        if (draft.find(GeneratedNames.RIVAL).isPresent() && words.has(Verb.GET_BY_TYPE)) {
            steps.add(Action.of(Verb.GET_BY_TYPE, GeneratedNames.PRODUCT));
        }
        if (draft.options.contains(Feature.REFRESHABLE) && dice.percent(70)) {
            steps.add(Action.of(Verb.START));
            lookUp();
        }
        if (draft.beans.stream().anyMatch(bean -> bean.toBean().is(Key.SCOPE, "custom")) && dice.percent(60)) {
            steps.add(dice.between(1, steps.size()), Action.of(Verb.END_SCOPE));
        }
        boolean closes = words.has(Verb.CLOSE) && dice.percent(75);
        int open = steps.size();
        if (closes) {
            steps.add(Action.of(Verb.CLOSE));
        }
        for (Verb verb : commands) {
            int place = dice.percent(75) ? dice.between(1, open) : dice.oneOf(0, 0, steps.size());
            new RandomActions(dice, words, draft).command(verb).ifPresent(step -> steps.add(place, step));
        }
        prepareContainer(closes);
    }

    /** Twice over at times, since a second lookup shows what a failure or a cache has left behind. */
    private void lookUp() {
        for (int round = dice.oneOf(0, 1, 1, 1, 2, 2); round > 0; round--) {
            for (BeanDraft bean : dice.shuffled(draft.beans(Bean::isOrdinary))) {
                if (!bean.name.equals(GeneratedNames.PRODUCT) && dice.percent(80)) {
                    boolean calls = bean.has(Hook.WORK) || bean.has(Key.LOOKS_UP) || bean.has(Key.REPLACED_BY);
                    draft.steps.add(Action.of(calls ? Verb.CALL : Verb.GET, bean.name));
                }
            }
        }
    }

    /** A bare factory detects no processors, and a parent container has a life of its own. */
    private void prepareContainer(boolean closes) {
        if (draft.options.contains(Feature.BARE_FACTORY) && words.has(Verb.ADD_PROCESSOR)) {
            for (BeanDraft processor : draft.beans(bean -> bean.hasAny(Hooks.OF_PROCESSORS))) {
                draft.steps.add(0, Action.of(Verb.ADD_PROCESSOR, processor.name));
            }
        }
        if (draft.beans.stream().anyMatch(bean -> bean.has(Key.IN_PARENT))) {
            draft.steps.add(0, Action.of(Verb.START).withOnParent(true));
            if (closes && dice.percent(60)) {
                draft.steps.add(
                        draft.steps.size() - dice.oneOf(0, 0, 1),
                        Action.of(Verb.CLOSE).withOnParent(true));
            }
        }
    }
}
