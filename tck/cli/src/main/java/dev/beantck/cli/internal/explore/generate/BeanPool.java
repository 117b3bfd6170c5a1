package dev.beantck.cli.internal.explore.generate;

import dev.beantck.cli.internal.explore.compare.Vocabulary;
import dev.beantck.cli.internal.explore.draft.BeanDraft;
import dev.beantck.cli.internal.explore.draft.ScenarioDraft;
import dev.beantck.cli.internal.explore.draft.Validity;
import dev.beantck.fixtures.Feature;
import dev.beantck.fixtures.Hook;
import dev.beantck.fixtures.internal.model.Bean;
import dev.beantck.fixtures.internal.model.Callback;
import dev.beantck.fixtures.internal.model.Key;
import dev.beantck.fixtures.internal.model.Maker;
import dev.beantck.fixtures.internal.model.Need.Via;
import dev.beantck.fixtures.internal.model.Operand;
import dev.beantck.fixtures.internal.model.Scenario;
import dev.beantck.fixtures.internal.model.Topic;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * A pool of shapes for each name, which scenarios combine freely. Compiling a class costs far more than running a
 * scenario, so the pool is bounded and each class serves many scenarios.
 */
final class BeanPool {
    /** One bean, or an owner with what it makes. */
    private record Shape(Set<Topic> topics, List<Bean> beans) {}

    /** How many shapes compete for a place in a scenario. More would make a few shapes win too often. */
    private static final int CONTENDERS = 12;

    private static final List<Key> FLAGS_OF_BEAN_METHODS = Stream.of(Key.values())
            .filter(key -> key.kind() == Key.Kind.DECLARATION && key.operand() == Operand.FLAG)
            .toList();

    private final Dice dice;
    private final Vocabulary words;
    private final RandomClasses classes;
    private final Map<String, List<Shape>> shapesByName = new HashMap<>();

    BeanPool(Dice dice, Vocabulary words) {
        this.dice = dice;
        this.words = words;
        this.classes = new RandomClasses(dice, words);
        fill("a", 220, this::ordinary);
        fill("b", 180, this::ordinary);
        fill("c", 50, this::ordinary);
        fill(GeneratedNames.FACTORY, 50, this::factoryBean);
        fill(GeneratedNames.PRODUCT, 15, this::ordinary);
        fill(GeneratedNames.OWNED, 40, this::owned);
        // These get their hooks and ranks later, which multiplies their classes.
        GeneratedNames.PROCESSORS.forEach(name -> fill(name, name.equals("p") ? 5 : 1, this::processor));
        GeneratedNames.FACTORY_PROCESSORS.forEach(name -> fill(name, name.equals("f") ? 5 : 1, this::processor));
    }

    /** Adds the bean, in a shape close to the topics, and all beans that the shape refers to. */
    void add(String reference, Set<Topic> topics, ScenarioDraft draft) {
        String name = Scenario.withoutFactoryPrefix(reference);
        if (draft.find(name).isPresent()) {
            return;
        }
        List<Bean> beans = choose(name.equals(GeneratedNames.OWNER) ? GeneratedNames.OWNED : name, topics)
                .beans();
        beans.forEach(bean -> draft.add(new BeanDraft(bean)));
        for (Bean bean : beans) {
            bean.value(Key.PRODUCT).ifPresent(product -> add(product, topics, draft));
            bean.needs().stream()
                    .filter(need -> need.via() != Via.VALUE)
                    .forEach(need -> add(need.target(), topics, draft));
        }
    }

    private Shape choose(String name, Set<Topic> topics) {
        List<Shape> choices = Objects.requireNonNull(shapesByName.get(name));
        if (choices.size() < CONTENDERS) {
            return dice.percent(60) ? choices.get(0) : dice.oneOf(choices);
        }
        return Stream.generate(() -> dice.oneOf(choices))
                .limit(dice.between(1, CONTENDERS))
                .max(Comparator.comparingInt(shape -> closeness(shape, topics)))
                .orElseThrow();
    }

    private static int closeness(Shape shape, Set<Topic> topics) {
        return shape.topics().stream()
                .mapToInt(topic -> topics.contains(topic) ? 2 : -1)
                .sum();
    }

    /** The first shape of each name is the plainest. */
    private void fill(String name, int size, BiFunction<String, Set<Topic>, List<BeanDraft>> draw) {
        List<Shape> drawn = new ArrayList<>();
        while (drawn.size() < size) {
            Set<Topic> topics = drawn.isEmpty() ? Set.of() : Theme.someTopics(dice);
            List<Bean> beans =
                    draw.apply(name, topics).stream().map(BeanDraft::toBean).toList();
            if (beans.stream().allMatch(Validity::hasSoundClass)) {
                drawn.add(new Shape(topics, beans));
            }
        }
        shapesByName.put(name, drawn);
    }

    private List<BeanDraft> ordinary(String name, Set<Topic> topics) {
        BeanDraft bean = classes.draw(name, topics);
        for (String method : List.of(GeneratedNames.SET_UP, GeneratedNames.TEAR_DOWN)) {
            bean.callbacks.add(new Callback(method, List.of(), Callback.Visibility.PUBLIC, List.of()));
        }
        return List.of(bean);
    }

    private List<BeanDraft> processor(String name, Set<Topic> topics) {
        return List.of(classes.draw(name, topics));
    }

    private List<BeanDraft> factoryBean(String name, Set<Topic> topics) {
        BeanDraft factory = ordinary(name, topics).get(0).set(Key.PRODUCT, GeneratedNames.PRODUCT);
        words.drawnFor(Topic.FACTORY_BEANS, Hook.class).forEach(hook -> classes.maybe(45, factory, hook));
        return List.of(factory);
    }

    /** A bean method's settings are annotations in its owner's class, so they are drawn here. */
    private List<BeanDraft> owned(String name, Set<Topic> topics) {
        BeanDraft owner = classes.draw(GeneratedNames.OWNER, dice.percent(50) ? topics : Set.of());
        BeanDraft owned = classes.draw(name, topics).set(Key.OWNER, GeneratedNames.OWNER);
        Maker maker = dice.anyOf(words.drawnFor(Topic.OWNERS, Maker.class)).orElse(Maker.INSTANCE_METHOD);
        classes.madeBy(owned, maker);
        if (maker.isBeanMethod()) {
            owned.needs.removeIf(need -> need.via() == Via.PROPERTY);
            dice.anyOf(words.among(FLAGS_OF_BEAN_METHODS))
                    .filter(key -> dice.percent(40) && !owned.has(Hook.DESTROY_METHOD))
                    .ifPresent(key -> owned.set(key, String.valueOf(key != Key.INFER_DESTROY_METHOD)));
            if (dice.percent(20) && words.has(Feature.PROTOTYPES)) {
                owned.set(Key.SCOPE, "prototype");
            }
        }
        return List.of(owner, owned);
    }
}
