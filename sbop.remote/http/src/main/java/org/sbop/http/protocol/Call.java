package org.sbop.http.protocol;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sbop.api.model.BadInputException;
import org.sbop.api.store.Page;
import org.sbop.http.support.Json;
import org.sbop.http.support.Problem;

/** One request, and the means to answer it. */
public final class Call {
    public static final String JSON = "application/json";
    private static final int PAGE = 50;
    private static final int LARGEST_PAGE = 500;

    private final HttpServletRequest request;
    private final HttpServletResponse response;
    private final Map<String, String> path;
    private final Map<String, List<String>> query = new HashMap<>();
    private final Supplier<Access> access;

    /** The part of a list that a client asks for. */
    public record Paging(int offset, int limit) {
        public <T> Map<String, Object> json(Page<T> page, Function<T, Object> item) {
            return Json.object(
                    "items",
                    page.items().stream().map(item).toList(),
                    "total",
                    page.total(),
                    "offset",
                    offset,
                    "limit",
                    limit);
        }
    }

    public Call(
            HttpServletRequest request,
            HttpServletResponse response,
            Map<String, String> path,
            Supplier<Access> access) {
        this.request = request;
        this.response = response;
        this.path = path;
        this.access = access;
        // The container's own parameters would swallow a body that curl labels as a form.
        for (String pair :
                Objects.requireNonNullElse(request.getQueryString(), "").split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2) {
                query.computeIfAbsent(decode(parts[0]), key -> new ArrayList<>())
                        .add(decode(parts[1]));
            }
        }
    }

    public static String decode(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("address", "'" + text + "' has a broken escape.", "Write % as %25.");
        }
    }

    /** As it is now: a token may be revoked while its stream is open. */
    public Access access() {
        return access.get();
    }

    public String path(String name) {
        return Objects.requireNonNull(path.get(name));
    }

    public List<String> queries(String name) {
        return query.getOrDefault(name, List.of());
    }

    public Optional<String> query(String name) {
        return queries(name).stream().filter(value -> !value.isEmpty()).findFirst();
    }

    public Optional<Integer> number(String name, int least, int most) {
        return query(name).map(text -> {
            long number = text.matches("\\d{1,10}") ? Long.parseLong(text) : -1;
            if (number < least || number > most) {
                throw new BadInputException(
                        name, "'" + text + "' does not fit.", Problem.wholeNumberRemedy(least, most));
            }
            return (int) number;
        });
    }

    public Paging paging() {
        return paging(PAGE, LARGEST_PAGE);
    }

    public Paging paging(int usual, int most) {
        return new Paging(
                number("offset", 0, Integer.MAX_VALUE).orElse(0),
                number("limit", 1, most).orElse(usual));
    }

    /** In lower case and without parameters; empty if there is none. */
    public String mediaType() {
        return Objects.requireNonNullElse(request.getContentType(), "")
                .split(";", -1)[0]
                .strip()
                .toLowerCase(Locale.ROOT);
    }

    public byte[] body(int mostBytes) throws IOException {
        if (request.getContentLengthLong() <= mostBytes) {
            byte[] bytes = request.getInputStream().readNBytes(mostBytes + 1);
            if (bytes.length <= mostBytes) {
                return bytes;
            }
        }
        throw new Problem(
                Problem.Type.TOO_LARGE,
                "The body is larger than the limit of " + mostBytes + " bytes."
                        + (access() == Access.NONE
                                ? ""
                                : " Send less, or raise max.upload.mb in the server's settings."));
    }

    public void json(Object value) throws IOException {
        send(JSON, Json.bytes(value));
    }

    public void created(int status, String location, Object value) throws IOException {
        response.setStatus(status);
        response.setHeader("Location", location);
        json(value);
    }

    public void nothing() {
        response.setStatus(HttpServletResponse.SC_NO_CONTENT);
    }

    public void send(String mediaType, byte[] bytes) throws IOException {
        response.setContentLength(bytes.length);
        stream(mediaType).write(bytes);
    }

    public OutputStream stream(String mediaType) throws IOException {
        response.setContentType(mediaType);
        return response.getOutputStream();
    }

    /** Makes the answer a download. Users chose the name, so only its escaped form keeps more than plain letters. */
    public Call named(String fileName) {
        String escaped = URLEncoder.encode(fileName, StandardCharsets.UTF_8)
                .replace("+", "%20")
                .replace("*", "%2A");
        response.setHeader(
                "Content-Disposition",
                "attachment; filename=\"" + fileName.replaceAll("[^\\w.-]", "_") + "\"; filename*=UTF-8''" + escaped);
        return this;
    }

    public static void refuse(HttpServletResponse response, Problem problem) throws IOException {
        response.resetBuffer();
        response.setStatus(problem.status());
        response.setHeader("Content-Disposition", null);
        if (problem.type() == Problem.Type.UNAUTHORIZED) {
            response.setHeader("WWW-Authenticate", "Bearer");
        } else if (problem.type() == Problem.Type.QUEUE_FULL) {
            response.setHeader("Retry-After", "10");
        }
        byte[] bytes = Json.bytes(problem.json());
        response.setContentType("application/problem+json");
        response.setContentLength(bytes.length);
        response.getOutputStream().write(bytes);
    }
}
