package org.sbop.http.job;

import java.util.Optional;
import java.util.function.Function;
import org.sbop.api.design.DesignProblem;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Settings;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.store.StoredRun;
import org.sbop.http.support.Platform;

/** A request for a study. */
record StudyJob(
        Platform platform, DesignScenario study, RequestOptions options, Function<String, Optional<byte[]>> results)
        implements Job {
    @Override
    public void check(StoredRun.Action action) {
        options.refuse(
                RequestOptions.HALL_ONLY,
                "This applies to halls, and the scenario is a study of the kind " + study.kind() + ".");
        if (action == StoredRun.Action.SIMULATE && options.has("plan")) {
            options.refuse(RequestOptions.SEARCH, "With a plan, nothing is searched for.");
        }
        options.requireKnown(
                "objective",
                "objective",
                study.problem().aims().stream().map(DesignProblem.Aim::name).toList());
        options.requireKnown(
                "strategy",
                "strategy",
                study.problem().strategies().stream()
                        .map(DesignProblem.Strategy::name)
                        .toList());
        if (options.names("objective").size() > 1) {
            throw new BadInputException("objective", "A study takes one objective at a time.", "Name one.");
        }
        request(options.budget());
    }

    @Override
    public Answer simulate() throws InterruptedException {
        return answer(platform.designer().simulate(request(options.budget())));
    }

    @Override
    public Started<DesignResult> optimize(Budget budget, Optional<byte[]> best) {
        DesignRequest request = request(budget);
        return new Started<>(
                platform.designer()
                        .optimize(best.map(json -> request.from(result("result", json)))
                                .orElse(request)),
                this::answer);
    }

    @Override
    public Answer read(byte[] json) {
        return answer(result("result", json));
    }

    private Answer answer(DesignResult result) {
        return new StudyAnswer(platform, result);
    }

    private DesignResult result(String name, byte[] json) {
        return platform.formats().readResult(study, Source.of(name, json));
    }

    private DesignRequest request(Budget budget) {
        Settings usual = Settings.DEFAULT;
        Settings settings = usual.objective(
                        options.names("objective").stream().findFirst().orElse(null))
                .strategy(options.text("strategy").orElse(null))
                .parameters(options.parameters())
                .time(budget.time())
                .evaluations(budget.evaluations())
                .target(options.decimal("target").orElse(null))
                .threads(options.count("threads").orElse(usual.threads()))
                .seed(options.whole("seed").orElse(usual.seed()))
                .replications(options.count("replications").orElse(usual.replications()));
        DesignRequest request = DesignRequest.of(study).with(settings);
        return results.apply("plan")
                .map(json -> result("plan", json))
                .map(plan -> options.count("point")
                        .map(point -> request.with(Answer.pick(plan.front(), point)))
                        .orElse(request.from(plan)))
                .orElse(request);
    }
}
