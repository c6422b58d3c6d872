package org.sbop.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A {@code ./sbop serve} of its own, on loopback and with a temporary home. */
final class LoadedServer implements AutoCloseable {
    private final Path home = Files.createTempDirectory("sbop-load-");
    private final String token = UUID.randomUUID().toString();
    private final Process process;
    private final String url;

    LoadedServer(Path script) throws IOException {
        ProcessBuilder serve = new ProcessBuilder(script.toString(), "serve", "--port", "0")
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        serve.environment().putAll(Map.of("SBOP_HOME", home.toString(), "SBOP_TOKEN", token));
        process = serve.start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        String line = process.inputReader(StandardCharsets.UTF_8).readLine();
        if (line == null) {
            throw new IOException("The server did not start.");
        }
        url = line.substring(line.indexOf("http"));
    }

    /** The whole answer; without a body, of a GET. Anything but success is thrown. */
    String call(String path, String body) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(url + path).toURL().openConnection();
        connection.setReadTimeout(120_000);
        connection.setRequestProperty("Authorization", "Bearer " + token);
        if (!body.isEmpty()) {
            connection.setRequestProperty(
                    "Content-Type", body.startsWith("{") ? "application/json" : "application/yaml");
            connection.setDoOutput(true);
            try (OutputStream out = connection.getOutputStream()) {
                out.write(body.getBytes(StandardCharsets.UTF_8));
            }
        }
        try (InputStream in = connection.getInputStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** The first value of that key in an answer, or nothing. */
    static String value(String json, String key) {
        Matcher found = Pattern.compile("\"" + key + "\":\\s*\"?([^\",}\\s]*)").matcher(json);
        return found.find() ? found.group(1) : "";
    }

    @Override
    public void close() throws IOException {
        process.destroy();
        process.onExit().join();
        try (Stream<Path> files = Files.walk(home)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
