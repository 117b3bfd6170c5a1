package dev.beantck.cli.internal.protocol;

import static org.assertj.core.api.Assertions.assertThat;

import dev.beantck.fixtures.internal.catalogue.Catalogue;
import dev.beantck.fixtures.internal.model.Scenario;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class EncodingTest {
    @Test
    void everyScenarioOfTheCatalogueSurvives() throws IOException {
        List<Scenario> scenarios = Catalogue.builtIn().files().stream()
                .map(file -> file.read().scenario())
                .toList();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Encoder out = new Encoder(bytes);
        out.list(scenarios, out::scenario);
        out.flush();

        Decoder in = new Decoder(new ByteArrayInputStream(bytes.toByteArray()));
        assertThat(in.list(in::scenario)).isEqualTo(scenarios);
    }
}
