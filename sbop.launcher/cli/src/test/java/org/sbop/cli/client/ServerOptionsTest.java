package org.sbop.cli.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sbop.api.model.BadInputException;

class ServerOptionsTest {
    @Test
    void onlyLiteralLoopbackAddressesCountAsThisMachine() {
        assertThat(List.of("localhost", "127.0.0.1:8080", "127.9.0.1", "[::1]:1"))
                .allMatch(host -> ServerOptions.loopback(ServerOptions.parse("http://" + host)));
        assertThat(List.of("plans.example", "127.0.0.1.example", "localhost.example", "192.0.2.1"))
                .noneMatch(host -> ServerOptions.loopback(ServerOptions.parse("https://" + host)));
    }

    @Test
    void theVariableComesBeforeTheHomesToken(@TempDir Path home) throws IOException {
        Files.writeString(home.resolve("token"), "local\n");
        URI base = ServerOptions.parse("http://localhost");
        assertThat(ServerOptions.token(base, "given", home)).isEqualTo("given");
        assertThat(ServerOptions.token(base, "", home)).isEqualTo("local");
        assertThatThrownBy(() -> ServerOptions.token(base, null, null)).hasMessageContaining("There is no token");
    }

    @Test
    void takesThePrintedAddressAndRefusesOthersWithoutShowingSecrets() {
        assertThat(ServerOptions.parse("http://127.0.0.1:8080/#code=1")).hasToString("http://127.0.0.1:8080/");
        assertThat(ServerOptions.parse("https://plans.example/sbop")).hasToString("https://plans.example/sbop/");
        for (String bad : List.of(
                "",
                "localhost:8080",
                "file:///a",
                "http://",
                "http://a:99999",
                "http://a b",
                "http://me:secret@a",
                "http://a?token=secret")) {
            assertThatThrownBy(() -> ServerOptions.parse(bad))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageNotContaining("secret");
        }
    }
}
