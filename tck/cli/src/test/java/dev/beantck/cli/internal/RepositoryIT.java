package dev.beantck.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.beantck.fixtures.internal.text.TextFiles;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Fetches through settings of its own, from a loopback mirror that serves the build's local repository. */
class RepositoryIT {
    private static final String RULE = "cycles/late-wrapping-at-refresh*";

    private final List<String> requests = new CopyOnWriteArrayList<>();
    private volatile String withheld = "nothing at all";
    private final String buildsRepository = System.getProperty("maven.repo.local");
    private HttpServer mirror;
    private Path served;

    @TempDir
    Path folder;

    @BeforeEach
    void startMirror() throws IOException {
        CommandsIT.stock("6.2.2");
        String jar = CommandsIT.stock("6.2.19").get(0).toString();
        served = Path.of(jar.substring(0, jar.lastIndexOf("org/springframework")));
        mirror = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        mirror.createContext("/", this::serve);
        mirror.start();
        System.clearProperty("maven.repo.local"); // It would win over the settings.
    }

    @AfterEach
    void stopMirror() {
        mirror.stop(0);
        if (buildsRepository != null) {
            System.setProperty("maven.repo.local", buildsRepository);
        }
    }

    @Test
    void usesTheMirrorItsCredentialsAndTheLocalRepository() {
        Invocation.of("verify", "spring:6.2.19", "--rule", RULE, "--settings", settings("wrong", false))
                .refuses("spring:6.2.19", "401");
        Invocation.of("verify", "spring:6.2.19", "--rule", RULE, "--settings", settings("secret", false))
                .exitsWith(0);
        assertThat(folder.resolve("local/org/springframework/spring-core/6.2.19"))
                .isNotEmptyDirectory();
        Invocation.of("verify", "spring:6.2.999", "--settings", settings("secret", false))
                .refuses("spring:6.2.999", "in none of your");

        requests.clear();
        Invocation.of("verify", "spring:6.2.19", "--rule", RULE, "--settings", settings("secret", true))
                .exitsWith(0);
        Invocation.of("verify", "spring:6.2.2", "--settings", settings("secret", true))
                .refuses("spring:6.2.2", "offline");
        Invocation.of("verify", "spring:6.2.2", "--settings", settings("secret", false), "--offline")
                .refuses("spring:6.2.2", "offline");
        assertThat(requests).isEmpty();
    }

    @Test
    void aMissingOptionalLibraryIsNotSilentAndBarsApproval() {
        withheld = "/spring-web/";
        Path settings = settings("secret", false);
        Invocation.of("verify", "spring:6.2.19", "--rule", RULE, "--settings", settings)
                .exitsWith(0)
                .prints("Warning", "spring-web:6.2.19");
        Invocation.of("approve", "spring:6.2", "--rule", RULE, "--dry-run", "--settings", settings)
                .refuses("cannot approve", "spring-web");
    }

    @Test
    void bisectSkipsAReleaseThatCannotBeFetchedAndSaysSo() {
        withheld = "/6.2.3/";
        Invocation.of(
                        "bisect",
                        "spring:6.2.19",
                        "spring:6.2.2",
                        "--rule",
                        RULE,
                        "--settings",
                        settings("secret", false))
                .exitsWith(1)
                .prints("Skipped 6.2.3: cannot fetch", "changed after 6.2.2 and by 6.2.19; not run: 6.2.3, 6.2.4");
        assertThat(requests).noneMatch(path -> path.contains("spring-context/6.2.1/"));
    }

    private Path settings(String password, boolean offline) {
        Path file = folder.resolve(password + offline + ".xml");
        TextFiles.write(file, """
                <settings>
                  <localRepository>%s</localRepository>
                  <offline>%s</offline>
                  <servers><server><id>own</id><username>me</username><password>%s</password></server></servers>
                  <mirrors><mirror><id>own</id><mirrorOf>*</mirrorOf><url>http://127.0.0.1:%s/</url></mirror></mirrors>
                </settings>
                """.formatted(
                folder.resolve("local"), offline, password, mirror.getAddress().getPort()));
        return file;
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getPath();
            requests.add(path);
            exchange.getResponseHeaders().add("Connection", "close");
            String credentials = "Basic " + Base64.getEncoder().encodeToString("me:secret".getBytes(UTF_8));
            Optional<byte[]> content = content(path);
            if (!credentials.equals(exchange.getRequestHeaders().getFirst("Authorization"))) {
                exchange.getResponseHeaders().add("WWW-Authenticate", "Basic realm=\"own\"");
                exchange.sendResponseHeaders(401, -1);
            } else if (content.isEmpty()) {
                exchange.sendResponseHeaders(404, -1);
            } else {
                exchange.sendResponseHeaders(200, content.get().length);
                exchange.getResponseBody().write(content.get());
            }
        }
    }

    private Optional<byte[]> content(String path) throws IOException {
        if (path.endsWith("spring-context/maven-metadata.xml")) {
            String versions = Stream.of(1, 2, 3, 19)
                    .map(patch -> "<version>6.2." + patch + "</version>")
                    .collect(Collectors.joining());
            return Optional.of(("<metadata><versioning><versions>" + versions + "</versions></versioning></metadata>")
                    .getBytes(UTF_8));
        }
        Path file = served.resolve(path.substring(1));
        return path.contains(withheld) || !Files.isRegularFile(file)
                ? Optional.empty()
                : Optional.of(Files.readAllBytes(file));
    }
}
