package org.sbop.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sbop.http.protocol.Access;

class TokenFilesTest {
    @TempDir
    Path home;

    private Instant now = Instant.EPOCH;

    private TokenFiles tokens() {
        return new TokenFiles(home, null, () -> now);
    }

    @Test
    void theTokenLastsUntilAnotherProcessRenewsIt() {
        TokenFiles server = tokens();
        String first = server.full();
        assertThat(tokens().full()).isEqualTo(first).hasSize(64);
        assertThat(server.access(first)).isEqualTo(Access.FULL);

        String second = tokens().renew();

        assertThat(server.access(first)).isEqualTo(Access.NONE);
        assertThat(server.access(second)).isEqualTo(Access.FULL);
    }

    @Test
    void anEmptyFileOpensNothingAndAnOpenOneIsClosed() throws IOException {
        Path file = Files.writeString(home.resolve("token"), "\n");
        assertThat(tokens().access("")).isEqualTo(Access.NONE);

        Files.setPosixFilePermissions(Files.writeString(file, "mine"), PosixFilePermissions.fromString("rw-r--r--"));

        assertThat(tokens().full()).isEqualTo("mine");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rw-------");
    }

    @Test
    void theVariableTakesTheStoredTokensPlace() {
        String stored = tokens().full();
        TokenFiles server = new TokenFiles(home, "chosen", () -> now);

        assertThat(server.access("chosen")).isEqualTo(Access.FULL);
        assertThat(server.access(stored)).isEqualTo(Access.NONE);
    }

    @Test
    void aReadOnlyTokenIsKeptAsAHashUntilItIsRevoked() {
        String token = tokens().addReader("board");
        assertThat(tokens().access(token)).isEqualTo(Access.READ_ONLY);
        assertThat(home.resolve("read-only-tokens")).content().contains("board").doesNotContain(token);
        assertThatThrownBy(() -> tokens().addReader("board")).hasMessageContaining("already");
        assertThatThrownBy(() -> tokens().addReader("a b")).hasMessageContaining("cannot name");

        tokens().revokeReader("board");

        assertThat(tokens().access(token)).isEqualTo(Access.NONE);
    }

    @Test
    void aCodeIsNoTokenAndRunsOut() {
        TokenFiles server = tokens();
        String code = server.loginCode();
        assertThat(server.access(code)).isEqualTo(Access.NONE);

        now = now.plusSeconds(15 * 60);

        assertThat(server.redeem(code)).isEmpty();
    }
}
