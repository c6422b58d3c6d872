package org.sbop.http.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsFileTest {
    @TempDir
    Path home;

    private SettingsFile settings(String text) throws IOException {
        Files.writeString(home.resolve("server.properties"), text);
        return new SettingsFile(home);
    }

    @Test
    void withoutAFileOnlyLoopbackIsServed() {
        assertThat(new ListenAddress(new SettingsFile(home), null).jettyConfiguration())
                .containsEntry("org.apache.felix.http.host", "127.0.0.1")
                .containsEntry("org.osgi.service.http.port", "8080");
    }

    @Test
    void everyFaultIsNamed() {
        assertThatThrownBy(() -> settings("port = 70000\nmax.run = 3\nmax.queue = 0"))
                .hasMessageContainingAll("'70000'", "max.run: There is no such setting", "max.runs", "max.queue: '0'");
    }

    @Test
    void aKeystoreThatIsNoneStopsTheStart() throws IOException {
        ListenAddress listener = new ListenAddress(settings("tls.keystore = server.properties"), 0);

        assertThatThrownBy(() -> listener.check("token")).hasMessageContainingAll("tls.keystore", "PKCS12");
    }

    @Test
    void tlsSwitchesPlainHttpOff() throws IOException {
        assertThat(new ListenAddress(settings("tls.keystore = k.p12"), 0).jettyConfiguration())
                .containsEntry("org.apache.felix.http.enable", false);
    }
}
