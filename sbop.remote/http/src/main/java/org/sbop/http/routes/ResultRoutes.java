package org.sbop.http.routes;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.sbop.api.io.Exporter;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Schema;
import org.sbop.api.store.StoredRun;
import org.sbop.http.job.Answer;
import org.sbop.http.job.Explanations;
import org.sbop.http.job.Jobs;
import org.sbop.http.job.StoredRequest;
import org.sbop.http.protocol.Call;
import org.sbop.http.protocol.Routes;
import org.sbop.http.queue.RunQueue;
import org.sbop.http.support.Content;
import org.sbop.http.support.Json;
import org.sbop.http.support.Platform;
import org.sbop.http.support.Problem;
import org.sbop.http.support.RecentCache;

/** A run's result, in all its forms. */
public final class ResultRoutes {
    private static final int KEPT = 4;

    private final Platform platform;
    private final Jobs jobs;
    private final RunQueue queue;
    private final RecentCache<String, Answer> finalAnswers = new RecentCache<>(KEPT);
    private final RecentCache<String, byte[]> finalViews = new RecentCache<>(KEPT);

    public ResultRoutes(Platform platform, Jobs jobs, RunQueue queue) {
        this.platform = platform;
        this.jobs = jobs;
        this.queue = queue;
    }

    public void addTo(Routes routes) {
        routes.get(
                        "/api/runs/{id}/result",
                        call -> call.send(
                                Call.JSON,
                                call.query("point").isPresent() ? answer(call).json() : queue.result(call.path("id"))))
                .get("/api/runs/{id}/view", this::view)
                .get(
                        "/api/runs/{id}/report",
                        call -> download(
                                call,
                                ".html",
                                "text/html;charset=utf-8",
                                Content.collectText(answer(call)::writeReport)))
                .get("/api/runs/{id}/exports/{format}", this::export)
                .get("/api/runs/{id}/verification", this::verify)
                .get("/api/runs/{id}/explanation", this::explain);
    }

    private void view(Call call) throws IOException {
        StoredRun run = queue.find(call.path("id"));
        Supplier<byte[]> draw = () -> Content.collectText(answer(call)::writeView);
        call.send(
                Call.JSON,
                isLasting(run)
                        ? finalViews.get(run.id() + "/" + call.query("point").orElse(""), draw)
                        : draw.get());
    }

    /** A study's result holds code of a bundle that may be replaced. */
    private static boolean isLasting(StoredRun run) {
        return run.state().ended() && StoredRequest.of(run).kind().equals(Schema.HALL);
    }

    private Answer answer(Call call) {
        StoredRun run = queue.find(call.path("id"));
        Supplier<Answer> load = () -> {
            byte[] json = queue.result(run.id());
            return jobs.of(run).read(json);
        };
        Answer answer = isLasting(run) ? finalAnswers.get(run.id(), load) : load.get();
        return call.number("point", 1, Integer.MAX_VALUE).map(answer::point).orElse(answer);
    }

    private void export(Call call) throws IOException {
        Map<String, Exporter> exporters = platform.exporters().get();
        Exporter exporter = exporters.get(call.path("format"));
        if (exporter == null) {
            throw new Problem(
                    Problem.Type.NOT_FOUND,
                    "There is no export '" + call.path("format") + "'. There are: "
                            + String.join(", ", exporters.keySet()) + ".");
        }
        Answer answer = answer(call);
        download(call, exporter.ending(), exporter.mediaType(), Content.collect(out -> answer.export(exporter, out)));
    }

    private void download(Call call, String ending, String mediaType, byte[] content) throws IOException {
        String name = StoredRequest.of(queue.find(call.path("id"))).name().replaceAll("[/\\\\\\p{Cc}]", "_");
        call.named(name.substring(0, Math.min(name.length(), 100)) + "-result" + ending)
                .send(mediaType, content);
    }

    private void verify(Call call) throws IOException {
        List<String> problems = answer(call).verify();
        call.json(Json.object("sbop", 1, "valid", problems.isEmpty(), "problems", problems));
    }

    private void explain(Call call) throws IOException {
        List<String> orders = call.queries("order");
        Optional<String> activity = call.query("activity");
        if (activity.isPresent() && orders.size() != 1) {
            throw new BadInputException("order", "An activity belongs to one order.", "Name exactly one.");
        }
        Explanations explanations = answer(call).explanations();
        call.json(
                activity.isPresent()
                        ? explanations.ofActivity(orders.get(0), call.query("item"), activity.get())
                        : explanations.ofOrders(orders));
    }
}
