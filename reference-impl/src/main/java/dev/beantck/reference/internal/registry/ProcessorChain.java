package dev.beantck.reference.internal.registry;

import dev.beantck.reference.Definition.Flag;
import dev.beantck.reference.processor.BeanProcessor;
import dev.beantck.reference.processor.DefinitionProcessor;
import dev.beantck.reference.processor.SmartInstantiationProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The bean processors of a container, in the one order that every pass follows. */
public final class ProcessorChain {
    private record Joined(BeanProcessor processor, Tier tier) {}

    private final List<Joined> members = new ArrayList<>();
    private Tier tierOfAdded = Tier.ADDED_BEFORE_REFRESH;
    private volatile List<BeanProcessor> inOrder = List.of();

    /** Adds a processor that a program hands over. */
    public synchronized void add(BeanProcessor processor) {
        add(processor, tierOfAdded);
    }

    public synchronized void add(BeanProcessor processor, Tier tier) {
        members.removeIf(member -> member.processor().equals(processor));
        members.add(new Joined(processor, tier));
        arrange();
    }

    public synchronized void refreshBegins() {
        tierOfAdded = Tier.ADDED_DURING_REFRESH;
    }

    public synchronized void detectionEnds() {
        tierOfAdded = Tier.ADDED_AFTER_DETECTION;
        arrange();
    }

    public synchronized boolean isComplete() {
        return tierOfAdded == Tier.ADDED_AFTER_DETECTION;
    }

    /** Returns the processors of a kind, in order. A pass does not see those that join while it runs. */
    public <P> List<P> all(Class<P> kind) {
        return inOrder.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    public Object earlyReference(ResolvedDefinition of, Object bean) {
        return pass(SmartInstantiationProcessor.class, of, bean, (next, it) -> next.earlyReference(it, of.name()));
    }

    public Object beforeInit(ResolvedDefinition of, Object bean) {
        return pass(BeanProcessor.class, of, bean, (next, it) -> next.beforeInit(it, of.name()));
    }

    /** The only pass that stand-ins and the products of factory beans get as well. */
    public Object afterInit(ResolvedDefinition of, Object bean) {
        return pass(BeanProcessor.class, of, bean, (next, it) -> next.afterInit(it, of.name()));
    }

    /** Asks one processor after another until one answers. */
    public <P, A> Optional<A> firstAnswer(Class<P> kind, Function<P, @Nullable A> question) {
        return all(kind).stream().map(question).filter(Objects::nonNull).findFirst();
    }

    /** Gives a processor its place. */
    private Tier placeOf(Joined member) {
        boolean movesBack = isComplete()
                && Tier.DETECTED.contains(member.tier())
                && member.processor() instanceof DefinitionProcessor;
        return movesBack ? Tier.DEFINITION_PROCESSORS : member.tier();
    }

    private void arrange() {
        inOrder = Tier.CHAIN.stream()
                .flatMap(tier -> tier.arrange(members.stream()
                        .filter(member -> placeOf(member) == tier)
                        .map(Joined::processor)))
                .toList();
    }

    /** Hands each processor the answer of the one before. Null ends the pass, and the last answer stands. */
    private <P> Object pass(
            Class<P> kind, ResolvedDefinition of, Object bean, BiFunction<P, Object, @Nullable Object> call) {
        Object current = bean;
        for (P processor : of.has(Flag.SYNTHETIC) ? List.<P>of() : all(kind)) {
            Object answer = call.apply(processor, current);
            if (answer == null) {
                break;
            }
            current = answer;
        }
        return current;
    }
}
