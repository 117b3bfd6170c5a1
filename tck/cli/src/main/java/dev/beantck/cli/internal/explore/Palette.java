package dev.beantck.cli.internal.explore;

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
 * A stock of shapes for each name, which scenarios combine freely. Compiling a class costs far more than running a
 * scenario, so the stock is bounded and each class serves many scenarios.
 */
final class Palette {
    /** One bean, or an owner with what it makes. */
    private record Shape(Set<Topic> topics, List<Bean> beans) {}

    /** How many shapes compete for a place in a scenario. More would make a few shapes win too often. */
    private static final int CONTENDERS = 12;

    private static final List<Key> FLAGS_OF_BEAN_METHODS = Stream.of(Key.values())
            .filter(key -> key.kind() == Key.Kind.DECLARATION && key.operand() == Operand.FLAG)
            .toList();

    private final Dice dice;
    private final Vocabulary words;
    private final Shapes shapes;
    private final Map<String, List<Shape>> stock = new HashMap<>();

    Palette(Dice dice, Vocabulary words) {
        this.dice = dice;
        this.words = words;
        this.shapes = new Shapes(dice, words);
        stock("a", 220, this::ordinary);
        stock("b", 180, this::ordinary);
        stock("c", 50, this::ordinary);
        stock(Cast.FACTORY, 50, this::factoryBean);
        stock(Cast.PRODUCT, 15, this::ordinary);
        stock(Cast.OWNED, 40, this::owned);
        // These get their hooks and ranks later, which multiplies their classes.
        Cast.PROCESSORS.forEach(name -> stock(name, name.equals("p") ? 5 : 1, this::machinery));
        Cast.FACTORY_PROCESSORS.forEach(name -> stock(name, name.equals("f") ? 5 : 1, this::machinery));
    }

    /** Adds the bean, in a shape close to the topics, and all beans that the shape refers to. */
    void cast(String reference, Set<Topic> topics, Sketch sketch) {
        String name = Scenario.withoutFactoryPrefix(reference);
        if (sketch.find(name).isPresent()) {
            return;
        }
        List<Bean> beans =
                choose(name.equals(Cast.OWNER) ? Cast.OWNED : name, topics).beans();
        beans.forEach(bean -> sketch.add(new Draft(bean)));
        for (Bean bean : beans) {
            bean.value(Key.PRODUCT).ifPresent(product -> cast(product, topics, sketch));
            bean.needs().stream()
                    .filter(need -> need.via() != Via.VALUE)
                    .forEach(need -> cast(need.target(), topics, sketch));
        }
    }

    private Shape choose(String name, Set<Topic> topics) {
        List<Shape> choices = Objects.requireNonNull(stock.get(name));
        if (choices.size() < CONTENDERS) {
            return dice.percent(60) ? choices.get(0) : dice.oneOf(choices);
        }
        return Stream.generate(() -> dice.oneOf(choices))
                .limit(dice.between(1, CONTENDERS))
                .max(Comparator.comparingInt(shape -> closeness(shape, topics)))
                .orElseThrow();
    }

    private static int closeness(Shape shape, Set<Topic> topics) {
        int closeness = 0;
        for (Topic topic : shape.topics()) {
            closeness += topics.contains(topic) ? 2 : -1;
        }
        return closeness;
    }

    /** The first shape of each name is the plainest. */
    private void stock(String name, int size, BiFunction<String, Set<Topic>, List<Draft>> draw) {
        List<Shape> drawn = new ArrayList<>();
        while (drawn.size() < size) {
            Set<Topic> topics = drawn.isEmpty() ? Set.of() : Swarm.someTopics(dice);
            List<Bean> beans =
                    draw.apply(name, topics).stream().map(Draft::toBean).toList();
            if (beans.stream().allMatch(Validity::hasSoundClass)) {
                drawn.add(new Shape(topics, beans));
            }
        }
        stock.put(name, drawn);
    }

    private List<Draft> ordinary(String name, Set<Topic> topics) {
        Draft bean = shapes.draw(name, topics);
        for (String method : List.of(Cast.SET_UP, Cast.TEAR_DOWN)) {
            bean.callbacks.add(new Callback(method, List.of(), Callback.Visibility.PUBLIC, List.of()));
        }
        return List.of(bean);
    }

    private List<Draft> machinery(String name, Set<Topic> topics) {
        return List.of(shapes.draw(name, topics));
    }

    private List<Draft> factoryBean(String name, Set<Topic> topics) {
        Draft factory = ordinary(name, topics).get(0).set(Key.PRODUCT, Cast.PRODUCT);
        words.drawnFor(Topic.FACTORY_BEANS, Hook.class).forEach(hook -> shapes.maybe(45, factory, hook));
        return List.of(factory);
    }

    /** A bean method's settings are annotations in its owner's class, so they are drawn here. */
    private List<Draft> owned(String name, Set<Topic> topics) {
        Draft owner = shapes.draw(Cast.OWNER, dice.percent(50) ? topics : Set.of());
        Draft owned = shapes.draw(name, topics).set(Key.OWNER, Cast.OWNER);
        Maker maker = dice.anyOf(words.drawnFor(Topic.OWNERS, Maker.class)).orElse(Maker.INSTANCE_METHOD);
        shapes.madeBy(owned, maker);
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
