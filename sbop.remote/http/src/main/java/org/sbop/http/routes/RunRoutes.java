package org.sbop.http.routes;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sbop.api.model.BadInputException;
import org.sbop.api.store.Store;
import org.sbop.api.store.StoredRun;
import org.sbop.http.job.Jobs;
import org.sbop.http.job.RequestOptions;
import org.sbop.http.protocol.Call;
import org.sbop.http.protocol.Events;
import org.sbop.http.protocol.Routes;
import org.sbop.http.queue.RunJson;
import org.sbop.http.queue.RunQueue;
import org.sbop.http.settings.Limits;
import org.sbop.http.support.Json;

/** Starting, listing, watching and ending runs. */
public record RunRoutes(Store store, Jobs jobs, RunQueue queue, Events events, Limits limits) {
    private static final int MOST_CYCLES = 10_000;

    public void addTo(Routes routes) {
        routes.post("/api/runs", call -> submit(call, StoredRun.Action.OPTIMIZE))
                .post("/api/simulations", call -> submit(call, StoredRun.Action.SIMULATE))
                .get("/api/runs", this::list)
                .get("/api/runs/{id}", call -> call.json(queue.json(queue.find(call.path("id")))))
                .delete("/api/runs/{id}", this::delete)
                .post("/api/runs/{id}/cancel", call -> call.json(queue.json(queue.cancel(call.path("id")))))
                .get("/api/runs/{id}/events", this::watch)
                .get("/api/runs/{id}/history", this::history);
    }

    private void submit(Call call, StoredRun.Action action) throws IOException {
        RequestOptions options =
                new RequestOptions(Json.read(call.body(limits.max_upload_mb() << 20), RequestOptions.RESULTS));
        queue.requireRoom();
        Map<String, Object> run = queue.submit(jobs.check(action, options, queue::result));
        call.created(HttpServletResponse.SC_ACCEPTED, "/api/runs/" + run.get("id"), run);
    }

    private void list(Call call) throws IOException {
        Call.Paging paging = call.paging();
        Set<StoredRun.State> states =
                call.queries("state").stream().map(RunRoutes::state).collect(Collectors.toSet());
        call.json(paging.json(
                store.runs(call.query("scenario").orElse(null), states, paging.offset(), paging.limit()), queue::json));
    }

    private static StoredRun.State state(String name) {
        return Stream.of(StoredRun.State.values())
                .filter(state -> Json.key(state).equals(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "state",
                        "There is no state '" + name + "'.",
                        "Give queued, running, done, cancelled or failed."));
    }

    private void delete(Call call) {
        queue.deleteRun(call.path("id"));
        call.nothing();
    }

    private void history(Call call) throws IOException {
        Call.Paging paging = call.paging(MOST_CYCLES, MOST_CYCLES);
        call.json(paging.json(
                store.history(queue.find(call.path("id")).id(), paging.offset(), paging.limit()), RunJson::of));
    }

    private void watch(Call call) throws IOException, InterruptedException {
        String id = call.path("id");
        try (Events.Subscription stream = events.subscribe(id)) {
            // The state is read anew each time, so that a message from before the first look cannot turn it back.
            Optional<StoredRun> run = Optional.of(queue.find(id));
            while (run.isPresent()) {
                stream.send(call, "run", queue.json(run.get()));
                run = !run.get().state().ended() && relayProgress(stream, call) ? store.run(id) : Optional.empty();
            }
        }
    }

    /** Goes on until the run's state changes; false if the stream ends first. */
    private static boolean relayProgress(Events.Subscription stream, Call call)
            throws IOException, InterruptedException {
        Optional<Events.Message> message = stream.next(call);
        while (message.isPresent() && message.get().name().equals("progress")) {
            stream.send(call, "progress", message.get().data());
            message = stream.next(call);
        }
        return message.isPresent();
    }
}
