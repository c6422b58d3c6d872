package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.jayway.jsonpath.JsonPath;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SchemaLocation;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.awaitility.Awaitility;

/** A client of a real {@code ./sbop serve}. It holds every answer against the OpenAPI document that the server gives. */
final class HttpApi implements AutoCloseable {
    private static final String DOCUMENT = "urn:sbop:openapi";
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    final URI url;
    private final Sbop.Running process;
    private final HttpClient client;
    private final String token;
    private final Map<String, Map<String, Object>> paths;
    private final JsonSchemaFactory schemas;
    private final Set<String> succeeded = new TreeSet<>();

    record Reply(HttpResponse<byte[]> response) {
        String text() {
            return new String(response.body(), StandardCharsets.UTF_8);
        }

        Reply expect(int status) {
            assertThat(response.statusCode())
                    .as("%s gave %s", response.request(), text())
                    .isEqualTo(status);
            return this;
        }

        String header(String name) {
            return response.headers().firstValue(name).orElse("");
        }

        Object at(String path) {
            return JsonPath.read(text(), path);
        }

        List<Object> list(String path) {
            return List.copyOf((List<?>) at(path));
        }

        double number(String path) {
            return ((Number) at(path)).doubleValue();
        }

        String id() {
            return (String) at("$.id");
        }
    }

    HttpApi(Path folder) throws Exception {
        this(folder, HttpClient.newBuilder());
    }

    HttpApi(Path folder, HttpClient.Builder builder) throws Exception {
        client = builder.version(HttpClient.Version.HTTP_1_1).build();
        process = sbop(folder).start("serve", "--port", "0");
        try {
            process.awaitOnStandardError("Sign in");
            url = URI.create(Files.readString(process.out()).strip().replace("SBOP is ready at ", ""));
            token = Files.readString(folder.resolve("home/token")).strip();
            String document = client.send(
                            HttpRequest.newBuilder(url.resolve("/openapi.json")).build(),
                            HttpResponse.BodyHandlers.ofString())
                    .body();
            paths = JsonPath.read(document, "$.paths");
            schemas = JsonSchemaFactory.getInstance(
                    SpecVersion.VersionFlag.V202012,
                    factory -> factory.schemaLoaders(loaders -> loaders.schemas(Map.of(DOCUMENT, document))));
        } catch (Exception | AssertionError e) {
            close();
            throw e;
        }
    }

    static Sbop sbop(Path folder) {
        return new Sbop(folder).with("SBOP_TOKEN", "").withJavaOptions("-Djava.io.tmpdir=" + folder);
    }

    static void settings(Path folder, String text) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("home")).resolve("server.properties"), text);
    }

    String token() {
        return token;
    }

    Reply get(String path) throws Exception {
        return send("GET", path, new byte[0]).expect(200);
    }

    /** Single quotes stand for double ones. */
    Reply post(String path, String json) throws Exception {
        return send(
                "POST",
                path,
                json.replace('\'', '"').getBytes(StandardCharsets.UTF_8),
                "Content-Type",
                "application/json");
    }

    Reply upload(String name, String text) throws Exception {
        return send(
                "POST",
                "/api/scenarios?name=" + URLEncoder.encode(name, StandardCharsets.UTF_8),
                text.getBytes(StandardCharsets.UTF_8));
    }

    String example(String file) throws Exception {
        return post("/api/examples/" + file, "").expect(201).id();
    }

    /** Starts a run, and gives its address. */
    String start(String route, String scenario, String keys) throws Exception {
        return post(route, "{'scenario': '" + scenario + "'" + (keys.isEmpty() ? "" : ", " + keys) + "}")
                .expect(202)
                .header("Location");
    }

    /** Follows the run's events to their end. */
    Reply finish(String run) throws Exception {
        get(run + "/events");
        return get(run);
    }

    void await(String run, String key, Object value) {
        Awaitility.await().atMost(PATIENCE).until(() -> value.equals(get(run).at("$." + key)));
    }

    Reply send(String method, String path, byte[] body, String... headers) throws Exception {
        Reply reply = new Reply(
                client.sendAsync(request(method, path, body, headers), HttpResponse.BodyHandlers.ofByteArray())
                        .get(PATIENCE.toSeconds(), TimeUnit.SECONDS));
        check(method, path.replaceFirst("\\?.*", ""), reply);
        return reply;
    }

    /** The lines of the stream of all events, as they come. */
    List<String> watch() throws Exception {
        List<String> lines = new CopyOnWriteArrayList<>();
        Stream<String> stream = client.send(
                        request("GET", "/api/events", new byte[0]), HttpResponse.BodyHandlers.ofLines())
                .body();
        Thread reader = new Thread(() -> {
            try {
                stream.forEach(lines::add);
            } catch (UncheckedIOException serverIsGone) {
                lines.add("closed");
            }
        });
        reader.setDaemon(true);
        reader.start();
        Awaitility.await().atMost(PATIENCE).until(() -> lines.contains("event: ready"));
        succeeded.add("GET /api/events");
        return lines;
    }

    private HttpRequest request(String method, String path, byte[] body, String... headers) {
        HttpRequest.Builder request = HttpRequest.newBuilder(url.resolve(path))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .header("Authorization", "Bearer " + token);
        for (int index = 0; index < headers.length; index += 2) {
            request.setHeader(headers[index], headers[index + 1]);
        }
        return request.build();
    }

    private void check(String method, String path, Reply reply) {
        int status = reply.response().statusCode();
        if (status >= 400) {
            assertThat(reply.header("Content-Type")).as(reply.text()).isEqualTo("application/problem+json");
            assertThat(reply.at("$.status")).isEqualTo(status);
            conforms("#/components/schemas/Problem", reply.text());
            return;
        }
        String template = paths.keySet().stream()
                .filter(each -> path.matches(each.replaceAll("\\{\\w+}", "[^/]+")))
                .findFirst()
                .orElseThrow();
        String verb = method.toLowerCase(Locale.ROOT);
        Map<String, Object> described = JsonPath.read(paths.get(template), "$." + verb + ".responses." + status);
        succeeded.add(method + " " + template);
        String pointer = (String) described.getOrDefault(
                "$ref", "#/paths/" + template.replace("/", "~1") + "/" + verb + "/responses/" + status);
        if (reply.header("Content-Type").equals("application/json") && !pointer.endsWith("/File")) {
            conforms(pointer + "/content/application~1json/schema", reply.text());
        }
    }

    void conforms(String pointer, String json) {
        assertThat(schemas.getSchema(SchemaLocation.of(DOCUMENT + pointer)).validate(json, InputFormat.JSON))
                .as(json)
                .isEmpty();
    }

    /** Each as its method and its path's template. */
    List<String> operations() {
        List<String> all = new ArrayList<>();
        paths.forEach((path, verbs) -> verbs.keySet().stream()
                .filter(verb -> !verb.equals("parameters"))
                .forEach(verb -> all.add(verb.toUpperCase(Locale.ROOT) + " " + path)));
        return all;
    }

    Set<String> succeeded() {
        return succeeded;
    }

    Sbop.Ended terminate() throws Exception {
        process.signal("TERM");
        return process.end();
    }

    @Override
    public void close() {
        process.process().destroyForcibly().onExit().join();
    }
}
