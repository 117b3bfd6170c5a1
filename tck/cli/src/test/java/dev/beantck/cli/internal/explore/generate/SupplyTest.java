package dev.beantck.cli.internal.explore.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.cli.internal.explore.compare.ModelSide;
import dev.beantck.fixtures.internal.model.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SupplyTest {

    @Test
    void drawingAheadChangesNeitherTheScenariosNorWhatComesAfterThem() {
        Generator plain = new Generator(new Dice(1), ModelSide.ALL_WORDS, List.of());
        Generator supplied = new Generator(new Dice(1), ModelSide.ALL_WORDS, List.of());
        Supply supply = new Supply(supplied, 25, 10);

        List<Scenario> taken = new ArrayList<>();
        Stream.of(10, 3, 10, 1, 5, 2).forEach(count -> taken.addAll(supply.take(count)));

        assertThat(taken).isEqualTo(Stream.generate(plain::next).limit(31).toList());
        assertThat(supplied.next()).isEqualTo(plain.next());
    }
}
