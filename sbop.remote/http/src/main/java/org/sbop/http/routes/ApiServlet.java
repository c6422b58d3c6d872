package org.sbop.http.routes;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sbop.http.protocol.Access;
import org.sbop.http.protocol.Call;
import org.sbop.http.protocol.Credentials;
import org.sbop.http.protocol.Routes;
import org.sbop.http.queue.Metrics;
import org.sbop.http.support.Problem;

/** Finds a request's route, checks its token, and turns any failure into a problem document. */
@SuppressWarnings("serial")
public final class ApiServlet extends HttpServlet {
    private static final String BEARER = "Bearer ";

    private final Routes routes;
    private final Credentials keys;
    private final Metrics metrics;
    private final Consumer<String> warnings;

    public ApiServlet(Routes routes, Credentials keys, Metrics metrics, Consumer<String> warnings) {
        this.routes = routes;
        this.keys = keys;
        this.metrics = metrics;
        this.warnings = warnings;
    }

    @Override
    protected void service(HttpServletRequest request, HttpServletResponse response) throws IOException {
        long began = System.nanoTime();
        String label = "other";
        response.setHeader("Cache-Control", "no-store");
        try {
            Access access = access(request);
            List<String> segments = Stream.of(request.getRequestURI().split("/", -1))
                    .map(segment -> Call.decode(segment.replace("+", "%2B")))
                    .toList();
            Routes.Route route = route(request, response, segments, access);
            label = route.method() + " " + route.template();
            require(route.needs(), access);
            route.handler()
                    .handle(new Call(request, response, route.match(segments).orElseThrow(), () -> access(request)));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            fail(response, new Problem(Problem.Type.UNAVAILABLE, "The server is stopping."));
        } catch (IOException e) {
            fail(response, new Problem(Problem.Type.BAD_INPUT, "The request broke off. Send it again."));
        } catch (RuntimeException | LinkageError | VirtualMachineError e) {
            Problem problem = Problem.of(e);
            if (problem.type() == Problem.Type.INTERNAL) {
                warnings.accept(label + " failed: " + e);
            }
            fail(response, problem);
        } finally {
            metrics.called(label, response.getStatus(), (System.nanoTime() - began) / 1e9);
        }
    }

    private static void fail(HttpServletResponse response, Problem problem) throws IOException {
        if (response.isCommitted()) {
            // The container then cuts the connection, so that half an answer does not pass for a whole one.
            throw new IOException(problem.getMessage());
        }
        Call.refuse(response, problem);
    }

    private Access access(HttpServletRequest request) {
        String header = request.getHeader("Authorization");
        return header != null && header.regionMatches(true, 0, BEARER, 0, BEARER.length())
                ? keys.access(header.substring(BEARER.length()).strip())
                : Access.NONE;
    }

    private Routes.Route route(
            HttpServletRequest request, HttpServletResponse response, List<String> segments, Access access) {
        List<Routes.Route> fitting = routes.all().stream()
                .filter(route -> route.match(segments).isPresent())
                .toList();
        for (Routes.Route route : fitting) {
            // Monitors ask for /health by HEAD; the container drops the body.
            boolean head = route.needs() == Access.NONE && request.getMethod().equals("HEAD");
            if (route.method().equals(head ? "GET" : request.getMethod())) {
                return route;
            }
        }
        if (segments.indexOf("api") == 1) {
            require(Access.READ_ONLY, access);
        }
        if (fitting.isEmpty()) {
            throw new Problem(Problem.Type.NOT_FOUND, "There is no such route. /openapi.json lists them.");
        }
        String allowed = fitting.stream().map(Routes.Route::method).collect(Collectors.joining(", "));
        response.setHeader("Allow", allowed);
        throw new Problem(Problem.Type.METHOD_NOT_ALLOWED, "This route takes " + allowed + ".");
    }

    private static void require(Access needed, Access given) {
        if (given.compareTo(needed) < 0) {
            throw given == Access.NONE
                    ? new Problem(
                            Problem.Type.UNAUTHORIZED,
                            "The token is missing or wrong. Send 'Authorization: Bearer TOKEN'; sbop token prints it.")
                    : new Problem(Problem.Type.FORBIDDEN, "This token may only read. Use the full token.");
        }
    }
}
