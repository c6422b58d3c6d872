package org.sbop.http.queue;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbop.api.result.Search;
import org.sbop.api.store.Standing;
import org.sbop.api.store.StoredRun;
import org.sbop.http.job.StoredRequest;
import org.sbop.http.support.Json;

/** A run as clients see it. */
public final class RunJson {
    private RunJson() {}

    /** @param position in the queue; an interrupted run that has to wait is queued again */
    static Map<String, Object> of(StoredRun run, Standing standing, @Nullable Integer position) {
        StoredRequest ticket = StoredRequest.of(run);
        String error = run.error();
        Map<String, Object> json = Json.object(
                "id", run.id(),
                "type", type(run),
                "state", Json.key(position == null ? run.state() : StoredRun.State.QUEUED),
                "scenario", run.scenario(),
                "version", run.version(),
                "name", ticket.name(),
                "kind", ticket.kind(),
                "label", ticket.options().text("label").orElse(null),
                "request", ticket.options().json(),
                "created", run.created(),
                "started", run.started(),
                "ended", run.ended(),
                "position", position,
                "restarts", Math.max(0, run.attempts() - 1),
                "has_result", run.hasResult(),
                "error", error == null ? null : Json.stored(error));
        if (run.action() == StoredRun.Action.OPTIMIZE) {
            json.putAll(Json.object(
                    "seconds", standing.seconds(), "evaluations", standing.evaluations(), "value", standing.value()));
        }
        json.putAll(Json.stored(standing.details()));
        return json;
    }

    static String type(StoredRun run) {
        return run.action() == StoredRun.Action.OPTIMIZE ? "optimization" : "simulation";
    }

    public static Map<String, Object> of(Search.Cycle cycle) {
        Map<String, Double> measures = new LinkedHashMap<>(cycle.measures());
        Double seconds = measures.remove(Journal.SECONDS);
        return Json.object(
                "cycle",
                cycle.number(),
                "evaluations",
                cycle.evaluations(),
                "seconds",
                seconds,
                "value",
                cycle.value(),
                "levels",
                BestValue.json(cycle.levels()),
                "measures",
                measures.isEmpty() ? null : measures);
    }
}
