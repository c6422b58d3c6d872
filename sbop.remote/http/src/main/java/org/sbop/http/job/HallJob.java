package org.sbop.http.job;

import java.util.Optional;
import java.util.function.Function;
import org.sbop.api.io.Source;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Plan;
import org.sbop.api.result.Result;
import org.sbop.api.run.Planner;
import org.sbop.api.run.Request;
import org.sbop.api.store.StoredRun;
import org.sbop.http.support.Platform;

/** A request for a hall. */
record HallJob(Platform platform, Scenario hall, RequestOptions options, Function<String, Optional<byte[]>> results)
        implements Job {
    @Override
    public void check(StoredRun.Action action) {
        if (action == StoredRun.Action.SIMULATE) {
            options.refuse(RequestOptions.SEARCH, "This belongs to an optimization.");
        }
        requireKnown("rule", "rule", Planner.Kind.RULE);
        requireKnown("selector", "resource selector", Planner.Kind.RESOURCE_SELECTOR);
        requireKnown("modes", "mode selector", Planner.Kind.MODE_SELECTOR);
        requireKnown("objective", "objective", Planner.Kind.OBJECTIVE);
        requireKnown("strategy", "strategy", Planner.Kind.STRATEGY);
        platform.planner().prepare(request().build());
    }

    private void requireKnown(String key, String what, Planner.Kind kind) {
        if (options.has(key)) {
            options.requireKnown(
                    key,
                    what,
                    platform.planner().plugins(kind).stream()
                            .map(Planner.Plugin::name)
                            .toList());
        }
    }

    @Override
    public Answer simulate() {
        return answer(platform.planner().simulate(request().build()));
    }

    @Override
    public Started<Result> optimize(Budget budget, Optional<byte[]> best) {
        Request.Builder request = request().time(budget.time()).evaluations(budget.evaluations());
        best.ifPresent(json -> request.from(result(hall, "result", json)));
        return new Started<>(platform.planner().optimize(request.build()), this::answer);
    }

    @Override
    public Answer read(byte[] json) {
        return answer(result(platform.planner().prepare(situation().build()), "result", json));
    }

    private Answer answer(Result result) {
        return new HallAnswer(platform, result);
    }

    private Result result(Scenario scenario, String name, byte[] json) {
        return platform.formats().readResult(scenario, Source.of(name, json));
    }

    /** The hall, and how far its work has come. */
    private Request.Builder situation() {
        Request.Builder request = Request.of(hall);
        results.apply("previous")
                .ifPresent(
                        json -> request.previous(result(hall, "previous", json).schedule()));
        options.text("now").ifPresent(now -> request.now(platform.formats().parseTime(hall, now, "now")));
        return request;
    }

    private Request.Builder request() {
        Request.Builder request = situation()
                .rules(options.names("rule"))
                .objectives(options.names("objective"))
                .parameters(options.parameters());
        options.text("selector").ifPresent(request::selector);
        options.text("modes").ifPresent(request::modeSelector);
        options.text("strategy").ifPresent(request::strategy);
        options.text("forecast")
                .ifPresent(text -> request.forecast(platform.formats().parseDuration(text, "forecast")));
        options.get("conditional_qualifications", Boolean.class).ifPresent(request::conditionalQualifications);
        if (options.get("placement", Boolean.class).orElse(false)) {
            request.method(Plan.Method.PLACEMENT);
        }
        options.decimal("target").ifPresent(request::target);
        options.decimal("stability").ifPresent(request::stability);
        options.count("replications").ifPresent(request::replications);
        options.count("threads").ifPresent(request::threads);
        options.whole("seed").ifPresent(request::seed);
        results.apply("plan")
                .map(json -> result(hall, "plan", json))
                .ifPresent(plan -> request.from(options.count("point")
                        .map(point -> Answer.pick(plan.front(), point).result())
                        .orElse(plan)));
        return request;
    }
}
