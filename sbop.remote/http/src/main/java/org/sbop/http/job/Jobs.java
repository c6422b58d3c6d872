package org.sbop.http.job;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.io.Document;
import org.sbop.api.store.StoredRun;
import org.sbop.api.store.StoredScenario;
import org.sbop.http.scenario.Scenarios;
import org.sbop.http.settings.Limits;
import org.sbop.http.support.Platform;

/** Makes jobs of new requests and of stored runs. Thread-safe. */
public final class Jobs {
    private final Platform platform;
    private final Scenarios scenarios;
    private final Limits limits;

    /** A request that has been checked, with copies of the results that it builds on. */
    public record Submission(
            StoredScenario scenario, StoredRun.Action action, String ticket, Map<String, byte[]> results) {}

    public Jobs(Platform platform, Scenarios scenarios, Limits limits) {
        this.platform = platform;
        this.scenarios = scenarios;
        this.limits = limits;
    }

    /**
     * Refuses a request that cannot run, and readies any other for the store.
     *
     * @param resultOfRun gives the best result of the run that has this id
     */
    public Submission check(StoredRun.Action action, RequestOptions options, Function<String, byte[]> resultOfRun) {
        options.check(limits);
        StoredScenario scenario = scenarios.find(options.text("scenario").orElseThrow(), options.count("version"));
        Map<String, byte[]> results = new HashMap<>();
        for (String key : RequestOptions.RESULTS) {
            options.get(key, byte[].class)
                    .or(() -> options.text(key).map(resultOfRun))
                    .ifPresent(json -> results.put(key, json));
        }
        job(scenario, options, key -> Optional.ofNullable(results.get(key))).check(action);
        return new Submission(
                scenario, action, new StoredRequest(scenario.name(), scenario.kind(), options).text(), results);
    }

    public Job of(StoredRun run) {
        RequestOptions options = StoredRequest.of(run).options();
        return job(
                scenarios.find(run.scenario(), Optional.of(run.version())),
                options,
                key -> options.has(key) ? platform.store().attachment(run.id(), key) : Optional.empty());
    }

    private Job job(StoredScenario scenario, RequestOptions given, Function<String, Optional<byte[]>> results) {
        RequestOptions options = given.withDefault(
                "threads", Math.min(Runtime.getRuntime().availableProcessors(), limits.max_threads()));
        Document document = scenarios.read(scenario);
        DesignScenario study = document.study();
        return study != null
                ? new StudyJob(platform, study, options, results)
                : new HallJob(platform, Objects.requireNonNull(document.hall()), options, results);
    }
}
