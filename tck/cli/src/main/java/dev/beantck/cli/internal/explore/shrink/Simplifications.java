package dev.beantck.cli.internal.explore.shrink;

import dev.beantck.cli.internal.explore.draft.BeanDraft;
import dev.beantck.cli.internal.explore.draft.ScenarioDraft;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Action;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Facts;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Need;
import dev.beantck.fixtures.internal.model.Need.Via;
import dev.beantck.fixtures.internal.model.Operand;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Verb;
import dev.beantck.fixtures.internal.model.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The ways to replace one thing in a scenario by a more common one. None leads back, so shrinking ends. */
public final class Simplifications {
    /** Any hook may give way to one of these, and one of these to those before it. */
    private static final List<Hook> PLAIN_HOOKS = List.of(
            Hook.CONSTRUCTOR,
            Hook.AFTER_PROPERTIES_SET,
            Hook.DESTROY,
            Hook.AFTER_INIT,
            Hook.PROCESS_FACTORY,
            Hook.ON_EVENT);

    private final List<Consumer<ScenarioDraft>> reductions = new ArrayList<>();

    private Simplifications() {}

    public static List<Consumer<ScenarioDraft>> of(Scenario scenario) {
        Simplifications all = new Simplifications();
        for (int i = 0; i < scenario.steps().size(); i++) {
            int position = i;
            plainer(scenario.steps().get(i), scenario)
                    .forEach(step -> all.reductions.add(draft -> draft.steps.set(position, step)));
        }
        if (scenario.steps().size() == 1) {
            all.reductions.add(draft -> draft.steps.set(0, Action.of(Verb.START)));
        }
        scenario.beans().forEach(bean -> all.simplifyParts(bean, scenario));
        return all.reductions;
    }

    private void simplifyParts(Bean bean, Scenario scenario) {
        for (Callback callback : bean.callbacks()) {
            for (int i = 0; i < callback.actions().size(); i++) {
                int position = i;
                for (Action plainer : plainer(callback.actions().get(i), scenario)) {
                    change(
                            bean,
                            copy -> copy.changeActions(callback.name(), actions -> actions.set(position, plainer)));
                }
            }
            for (Callback plainer : plainer(callback)) {
                UnaryOperator<Callback> swap =
                        other -> other.name().equals(callback.name()) ? plainer.withActions(other.actions()) : other;
                change(bean, copy -> copy.callbacks.replaceAll(swap));
            }
        }
        for (Need need : bean.needs()) {
            Need plain = new Need(Via.PROPERTY, need.target(), need.slot(), false);
            if (need.via() != Via.VALUE && !need.equals(plain)) {
                change(bean, copy -> Collections.replaceAll(copy.needs, need, plain));
            }
        }
        if (bean.maker() != Maker.STATIC_METHOD && bean.has(Key.MADE_BY)) {
            change(
                    bean,
                    copy -> copy.set(Key.MADE_BY, Maker.STATIC_METHOD).settings.remove(Key.OWNER));
        }
        if (bean.is(Key.SCOPE, "custom")) {
            change(bean, copy -> copy.set(Key.SCOPE, "prototype"));
        }
        if (bean.has(Key.SCOPE)) {
            change(bean, copy -> copy.set(Key.LAZY, "true").settings.remove(Key.SCOPE));
        }
    }

    /** The same actions in a more common hook, or in a method that fewer mechanisms lead to. */
    private static List<Callback> plainer(Callback callback) {
        List<Callback> plainer = new ArrayList<>();
        PLAIN_HOOKS.stream()
                .takeWhile(hook -> !callback.name().equals(Words.of(hook)))
                .forEach(hook -> plainer.add(0, Callback.of(hook, List.of())));
        if (!callback.isUsual()) {
            callback.hooks().forEach(hook -> plainer.add(Callback.of(hook, List.of())));
            for (Hook dropped : callback.hooks()) {
                List<Hook> fewer = new ArrayList<>(callback.hooks());
                fewer.remove(dropped);
                plainer.add(callback.withHooks(fewer));
            }
            plainer.add(new Callback(callback.name(), callback.hooks(), Callback.Visibility.PUBLIC, List.of()));
        }
        return plainer;
    }

    private static List<Action> plainer(Action action, Scenario scenario) {
        Verb verb = action.verb();
        List<String> operands = action.operands();
        Verb plainVerb = Facts.of(verb).all(Verb.class).stream().findFirst().orElse(verb);
        List<String> plainOperands = new ArrayList<>(operands.subList(0, plainVerb.requiredOperands()));
        if (!plainOperands.isEmpty() && plainVerb.operands().get(0) == Operand.REFERENCE) {
            plainOperands.set(0, scenario.bean(operands.get(0)).name());
        }
        return Stream.of(
                        new Action(
                                plainVerb,
                                plainOperands,
                                action.caught() && plainVerb.isCommand(),
                                action.onParent(),
                                action.onlyFor(),
                                action.once()),
                        action.withCaught(false),
                        action.withOnParent(false),
                        action.withOnlyFor(Optional.empty()),
                        action.withOnce(false))
                .filter(other -> !other.equals(action))
                .toList();
    }

    private void change(Bean bean, Consumer<BeanDraft> change) {
        reductions.add(draft -> change.accept(Reductions.draftOf(bean, draft)));
    }
}
