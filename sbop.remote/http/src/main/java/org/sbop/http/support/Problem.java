package org.sbop.http.support;

import java.util.List;
import java.util.Map;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Fault;
import org.sbop.api.rule.PluginException;
import org.sbop.api.run.NoScheduleException;
import org.sbop.api.store.StoreException;

/** A failure as RFC 9457 describes it. */
public final class Problem extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MOST_FAULTS = 1000;

    public enum Type {
        BAD_INPUT(400, "The input has faults"),
        UNAUTHORIZED(401, "A valid token is needed"),
        FORBIDDEN(403, "This is not allowed"),
        NOT_FOUND(404, "There is no such thing"),
        METHOD_NOT_ALLOWED(405, "The route has no such method"),
        CONFLICT(409, "A run is still going"),
        NO_RESULT(409, "The run has no result"),
        TOO_LARGE(413, "The input is too large"),
        UNSUPPORTED_TYPE(415, "The body's type is not supported"),
        NO_SCHEDULE(422, "No workable schedule was found"),
        QUEUE_FULL(429, "The queue is full"),
        PLUGIN_FAILED(500, "A plug-in failed"),
        INTERNAL(500, "The server failed"),
        UNAVAILABLE(503, "The server cannot do this now"),
        STORAGE(507, "The disk is full");

        private final int status;
        private final String title;

        Type(int status, String title) {
            this.status = status;
            this.title = title;
        }
    }

    private final Type type;
    private final transient List<Fault> faults;

    public Problem(Type type, String detail) {
        this(type, detail, List.of());
    }

    private Problem(Type type, String detail, List<Fault> faults) {
        super(detail, null, false, false);
        this.type = type;
        this.faults = faults;
    }

    public static Problem missing(String what, String name) {
        return new Problem(Type.NOT_FOUND, "There is no " + what + " '" + name + "'.");
    }

    public static Problem of(Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof Problem problem) {
            return problem;
        } else if (failure instanceof BadInputException bad) {
            // The planner names an option as the command line does; here it is a key.
            List<Fault> all = bad.faults().stream()
                    .map(fault -> new Fault(
                            fault.place().replaceFirst("^--(?=[a-z-]+$|set )", ""), fault.problem(), fault.remedy()))
                    .toList();
            String more = all.size() > 1 ? " That is the first of " + all.size() + " faults." : "";
            return new Problem(
                    Type.BAD_INPUT,
                    all.get(0) + more,
                    all.stream().limit(MOST_FAULTS).toList());
        } else if (failure instanceof NoScheduleException) {
            return new Problem(Type.NO_SCHEDULE, message);
        } else if (failure instanceof PluginException) {
            return new Problem(Type.PLUGIN_FAILED, message);
        } else if (failure instanceof StoreException store) {
            return new Problem(store.reason() == StoreException.Reason.FULL ? Type.STORAGE : Type.UNAVAILABLE, message);
        } else if (failure instanceof OutOfMemoryError || failure.getCause() instanceof OutOfMemoryError) {
            return new Problem(
                    Type.UNAVAILABLE,
                    "The server ran out of memory, at a limit of "
                            + (Runtime.getRuntime().maxMemory() >> 20) + " MB. Raise it, as in JAVA_OPTS=-Xmx8g.");
        }
        return new Problem(Type.INTERNAL, "Internal error: " + failure);
    }

    public Type type() {
        return type;
    }

    public int status() {
        return type.status;
    }

    public Map<String, Object> json() {
        return Json.object(
                "type",
                "urn:sbop:problem:" + Json.key(type),
                "title",
                type.title,
                "status",
                type.status,
                "detail",
                getMessage(),
                "faults",
                faults.isEmpty() ? null : faults.stream().map(Problem::json).toList());
    }

    private static Map<String, Object> json(Fault fault) {
        return Json.object("place", fault.place(), "problem", fault.problem(), "remedy", fault.remedy());
    }

    public static String wholeNumberRemedy(long least, long most) {
        return "Give a whole number" + (least == Long.MIN_VALUE ? "" : " from " + least)
                + (most >= Integer.MAX_VALUE ? "." : " to " + most + ".");
    }
}
