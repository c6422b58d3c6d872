package org.sbop.cli.client;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.SSLSocketFactory;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.Data;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Fault;
import org.sbop.api.rule.PluginException;
import org.sbop.api.run.NoScheduleException;
import org.sbop.cli.session.Failures;
import org.sbop.cli.session.ServerFailure;

/** Calls to a server. Its problem documents become the exceptions that a local run would throw. */
public final class ServerLink {
    static final JsonFactory JSON = new JsonFactory();

    private static final int MILLIS_TO_CONNECT = 10_000;
    private static final int MILLIS_FOR_STATUS = 15_000;
    private static final int MILLIS_FOR_WORK = 600_000;
    private static final int LONGEST_ANSWER = 16 << 20;
    private static final Set<Integer> AWAY = Set.of(502, 503, 504);

    /** Takes an answer's body. */
    public interface Receiver<T> {
        T receive(InputStream body) throws IOException;
    }

    private final URI base;
    private final String token;
    private final @Nullable SSLSocketFactory sockets;

    ServerLink(URI base, String token, @Nullable SSLSocketFactory sockets) {
        this.base = base;
        this.token = token;
        this.sockets = sockets;
    }

    String address(String path) {
        return base + path;
    }

    Data get(String path) {
        return call(path, null, MILLIS_FOR_STATUS, ServerLink::object);
    }

    Data post(String path, byte[] json) {
        return call(path, json, MILLIS_FOR_WORK, ServerLink::object);
    }

    public <T> T download(String path, Receiver<T> receiver) {
        return call(path, null, MILLIS_FOR_WORK, receiver);
    }

    private <T> T call(String path, byte @Nullable [] body, int millis, Receiver<T> receiver) {
        try {
            HttpURLConnection connection = send(path, body, millis);
            int status = connection.getResponseCode();
            if (status / 100 != 2) {
                throw refusal(status, connection);
            }
            try (InputStream in = connection.getInputStream()) {
                return receiver.receive(in);
            }
        } catch (JsonParseException e) {
            throw noSbop("something other than JSON");
        } catch (IOException e) {
            throw unreachable(e);
        }
    }

    private HttpURLConnection send(String path, byte @Nullable [] body, int millis) throws IOException {
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(address(path)).toURL().openConnection();
        if (sockets != null && connection instanceof HttpsURLConnection secure) {
            secure.setSSLSocketFactory(sockets);
        }
        // The token goes to the address that the user gave, and to no other.
        connection.setInstanceFollowRedirects(false);
        connection.setConnectTimeout(MILLIS_TO_CONNECT);
        connection.setReadTimeout(millis);
        connection.setRequestProperty("Authorization", "Bearer " + token);
        connection.setRequestProperty("Accept", "*/*");
        if (body != null) {
            connection.setRequestProperty("Content-Type", "application/json");
            connection.setDoOutput(true);
            // A streamed request is never sent twice.
            connection.setFixedLengthStreamingMode(body.length);
            try (OutputStream out = connection.getOutputStream()) {
                out.write(body);
            }
        }
        return connection;
    }

    private RuntimeException refusal(int status, HttpURLConnection connection) throws IOException {
        if (status == HttpURLConnection.HTTP_UNAUTHORIZED) {
            return new BadInputException(
                    "--server",
                    base + " does not accept the token.",
                    "Set SBOP_TOKEN to what 'sbop token' prints on the server.");
        }
        try (InputStream body = connection.getErrorStream()) {
            if (body != null && String.valueOf(connection.getContentType()).startsWith("application/problem+json")) {
                Data problem = object(body);
                if (problem.has("type") && problem.has("detail")) {
                    return failure(problem);
                }
            }
        }
        if (AWAY.contains(status)) {
            return new ServerFailure(base + " is not ready (HTTP " + status + "). Try again later.", true);
        }
        return noSbop("HTTP " + status);
    }

    RuntimeException failure(Data problem) {
        String type = problem.text("type").replace("urn:sbop:problem:", "");
        String detail = problem.text("detail");
        if (problem.has("faults") && !problem.objects("faults").isEmpty()) {
            return new BadInputException(problem.objects("faults").stream()
                    .map(fault -> new Fault(fault.text("place"), fault.text("problem"), fault.text("remedy")))
                    .toList());
        }
        return switch (type) {
            case "no-schedule" -> new NoScheduleException(detail);
            case "plugin-failed" -> new PluginException(detail, null);
            case "bad-input", "too-large", "forbidden" -> new BadInputException("--server", detail, "");
            default -> new ServerFailure(base + " says: " + detail, type.equals("unavailable"));
        };
    }

    BadInputException noSbop(String answer) {
        return new BadInputException(
                "--server",
                base + " answers with " + answer + ", which SBOP would not.",
                "Give the address that 'sbop serve' printed.");
    }

    private RuntimeException unreachable(IOException failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof GeneralSecurityException) {
                return new BadInputException(
                        "--server",
                        "The certificate of " + base + " is not trusted: "
                                + Failures.root(failure).getMessage() + ".",
                        "Give it with --trust FILE.pem, and use a host name that it lists.");
            }
        }
        String reason = failure instanceof UnknownHostException ? "its name is unknown" : failure.getMessage();
        return new ServerFailure(
                "There is no answer from " + base + ": " + reason
                        + ". Check that 'sbop serve' runs there, and whether it uses http or https.",
                true);
    }

    private static Data object(InputStream body) throws IOException {
        try (JsonParser parser = JSON.createParser(body.readNBytes(LONGEST_ANSWER))) {
            if (parser.nextToken() == JsonToken.START_OBJECT && value(parser) instanceof Data data) {
                return data;
            }
            throw new JsonParseException(parser, "No object");
        }
    }

    private static @Nullable Object value(JsonParser parser) throws IOException {
        if (parser.isExpectedStartObjectToken()) {
            Map<String, Object> members = new LinkedHashMap<>();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                Object member = value(parser);
                if (member != null) {
                    members.put(name, member);
                }
            }
            return new Data(members);
        }
        if (parser.isExpectedStartArrayToken()) {
            List<Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                Optional.ofNullable(value(parser)).ifPresent(items::add);
            }
            return items;
        }
        return switch (parser.currentToken()) {
            case VALUE_NULL -> null;
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            default -> parser.getText();
        };
    }
}
