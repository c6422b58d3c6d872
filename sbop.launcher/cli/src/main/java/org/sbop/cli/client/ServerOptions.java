package org.sbop.cli.client;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Objects;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.FrameworkUtil;
import org.sbop.api.model.BadInputException;
import org.sbop.cli.session.Console;
import picocli.CommandLine.Option;

/** Which server to use, and how to trust it. */
public final class ServerOptions {
    @Option(
            names = "--server",
            paramLabel = "URL",
            order = 70,
            description =
                    "Use this SBOP server. The token comes from SBOP_TOKEN, or for one on this machine from SBOP_HOME.")
    public @Nullable String url;

    @Option(
            names = "--trust",
            paramLabel = "FILE.pem",
            order = 71,
            description = "The certificate of an https server, or of its authority, where it is a private one.")
    @Nullable
    Path trust;

    public boolean given() {
        if (url == null && trust != null) {
            throw new BadInputException("--trust", "There is no server to trust.", "Add --server URL.");
        }
        return url != null;
    }

    public ServerLink connect(Console console) {
        URI base = parse(Objects.requireNonNull(url));
        return connect(base, loopback(base), console);
    }

    /** To the server that runs on this home, on whichever interface it listens. */
    public ServerLink connectToOwn(String address, Console console) {
        return connect(parse(address), true, console);
    }

    private ServerLink connect(URI base, boolean own, Console console) {
        boolean secure = base.getScheme().equalsIgnoreCase("https");
        if (trust != null && !secure) {
            throw new BadInputException(
                    "--trust", base + " does not use TLS.", "Write https://, or leave --trust out.");
        }
        String token = token(base, System.getenv("SBOP_TOKEN"), own ? home() : null);
        if (!secure && !own) {
            console.tell("Note: " + base + " does not use TLS, so others on the network can read the token.");
        }
        return new ServerLink(base, token, trust == null ? null : trusting(trust));
    }

    public static Path home() {
        return Path.of(
                FrameworkUtil.getBundle(ServerOptions.class).getBundleContext().getProperty("sbop.home"));
    }

    /** The address that {@code serve} prints may end in a fragment, which is dropped. */
    static URI parse(String address) {
        String remedy = "Write it as http://127.0.0.1:8080 or https://HOST:PORT, and put the token in SBOP_TOKEN.";
        if (address.contains("@") || address.contains("?")) {
            throw new BadInputException("--server", "The address has a user name or a query.", remedy);
        }
        String plain = address.strip().replaceFirst("#.*", "");
        try {
            URI base = new URI(plain.endsWith("/") ? plain : plain + "/");
            if (plain.matches("(?i)https?://.+") && base.getHost() != null && base.getPort() <= 65_535) {
                return base;
            }
        } catch (URISyntaxException malformed) {
            // The same remedy as below.
        }
        throw new BadInputException("--server", "'" + plain + "' is not the address of a server.", remedy);
    }

    /** By its spelling alone: a name that resolves to this machine now may lead elsewhere a moment later. */
    static boolean loopback(URI base) {
        return base.getHost()
                .matches("(?i)localhost|127(\\.(25[0-5]|2[0-4]\\d|1?\\d?\\d)){3}|\\[(::1|0:0:0:0:0:0:0:1)]");
    }

    /** Without the variable, the token of the home, if one is given. */
    static String token(URI base, @Nullable String variable, @Nullable Path home) {
        String remedy = "Set SBOP_TOKEN to what 'sbop token' prints on the server.";
        String token = variable == null ? "" : variable.strip();
        if (token.isEmpty() && home != null) {
            Path file = home.resolve("token");
            try {
                token = Files.readString(file).strip();
            } catch (IOException e) {
                throw new BadInputException(
                        "--server", "SBOP_TOKEN is not set, and " + file + " cannot be read.", remedy);
            }
        }
        if (token.isEmpty()) {
            throw new BadInputException("--server", "There is no token for " + base + ".", remedy);
        }
        if (!token.matches("[ -~]+")) {
            throw new BadInputException("--server", "The token has characters that no token has.", remedy);
        }
        return token;
    }

    private static SSLSocketFactory trusting(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            KeyStore trusted = KeyStore.getInstance(KeyStore.getDefaultType());
            trusted.load(null, null);
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(in)) {
                trusted.setCertificateEntry("trusted-" + trusted.size(), certificate);
            }
            if (trusted.size() == 0) {
                throw new GeneralSecurityException("empty");
            }
            TrustManagerFactory managers = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            managers.init(trusted);
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(null, managers.getTrustManagers(), null);
            return context.getSocketFactory();
        } catch (IOException | GeneralSecurityException e) {
            throw new BadInputException(
                    "--trust",
                    "'" + file + "' "
                            + (Files.exists(file) ? "holds no certificate that can be read." : "does not exist."),
                    "Give a PEM file, as 'keytool -exportcert -rfc' writes it.");
        }
    }
}
