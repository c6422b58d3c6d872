package org.sbop.http.settings;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.BadInputException;

/** Where Jetty is to listen. Jetty only logs its failures, so all that commonly goes wrong is tried out here first. */
public final class ListenAddress {
    public static final String JETTY_PID = "org.apache.felix.http";
    private static final int THREADS = 250;
    private static final int SHORTEST_REMOTE_TOKEN = 16;

    private final SettingsFile settings;
    private final InetAddress address;
    private final int port;

    public ListenAddress(SettingsFile settings, @Nullable Integer port) {
        this.settings = settings;
        this.port = port == null ? settings.port() : port;
        try {
            address = InetAddress.getAllByName(settings.host())[0];
        } catch (UnknownHostException e) {
            throw new BadInputException(
                    settings.place("host"),
                    "'" + settings.host() + "' is not known.",
                    "Give a name or an address of this machine.");
        }
    }

    public void check(String token) {
        if (!address.isLoopbackAddress() && token.length() < SHORTEST_REMOTE_TOKEN) {
            throw new BadInputException(
                    "SBOP_TOKEN",
                    "The token is too short for a server that other machines can reach.",
                    "Use " + SHORTEST_REMOTE_TOKEN + " characters or more, or unset the variable.");
        }
        settings.keystore().ifPresent(this::checkKeystore);
        try (ServerSocket socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(address, port));
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(
                    "--port",
                    "SBOP cannot listen on port " + port + " of " + settings.host() + ": " + e.getMessage() + ".",
                    "Choose another port; --port 0 picks a free one.");
        }
    }

    private void checkKeystore(Path file) {
        String trouble = "it holds no private key";
        try {
            char[] password = settings.password().toCharArray();
            KeyStore keys = KeyStore.getInstance(file.toFile(), password);
            for (String alias : Collections.list(keys.aliases())) {
                if (keys.getKey(alias, password) != null) {
                    return;
                }
            }
        } catch (IOException | GeneralSecurityException | IllegalArgumentException e) {
            trouble = String.valueOf(e.getMessage());
        }
        throw new BadInputException(
                settings.place("tls.keystore"),
                file + " cannot be used: " + trouble + ".",
                "Give a PKCS12 file with the server's key and certificate, and its password as tls.password.");
    }

    /** Whether tokens would cross a network in the clear. */
    public boolean exposed() {
        return !address.isLoopbackAddress() && settings.keystore().isEmpty();
    }

    public Map<String, Object> jettyConfiguration() {
        boolean tls = settings.keystore().isPresent();
        Map<String, Object> jetty = new HashMap<>();
        jetty.put("org.apache.felix.http.host", address.getHostAddress());
        jetty.put("org.apache.felix.http.enable", !tls);
        jetty.put("org.apache.felix.https.enable", tls);
        jetty.put(tls ? "org.osgi.service.http.port.secure" : "org.osgi.service.http.port", String.valueOf(port));
        jetty.put("org.apache.felix.http.jetty.threadpool.max", THREADS);
        jetty.put("org.apache.felix.http.jetty.sendServerHeader", false);
        settings.keystore().ifPresent(file -> {
            jetty.put("org.apache.felix.https.keystore", file.toString());
            jetty.put("org.apache.felix.https.keystore.password", settings.password());
            jetty.put("org.apache.felix.https.keystore.key.password", settings.password());
            // SiteGuard checks the host; Jetty's own check would refuse a client that calls by address.
            jetty.put("org.apache.felix.https.ssl.sni.hostCheck", false);
        });
        return jetty;
    }

    /** The address to open, given one of Jetty's endpoints, which knows the port that was picked. */
    public URI uri(String endpoint) {
        Matcher bound = Pattern.compile(".*:(\\d+)/.*").matcher(endpoint);
        String host = address.isAnyLocalAddress() ? "127.0.0.1" : settings.host();
        return URI.create((settings.keystore().isPresent() ? "https://" : "http://")
                + (host.contains(":") && !host.startsWith("[") ? "[" + host + "]" : host)
                + ":" + (bound.matches() ? bound.group(1) : String.valueOf(port)) + "/");
    }
}
