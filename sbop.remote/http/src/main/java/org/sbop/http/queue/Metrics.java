package org.sbop.http.queue;

import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.GaugeWithCallback;
import io.prometheus.metrics.core.metrics.Histogram;
import io.prometheus.metrics.expositionformats.PrometheusTextFormatWriter;
import io.prometheus.metrics.instrumentation.jvm.JvmGarbageCollectorMetrics;
import io.prometheus.metrics.instrumentation.jvm.JvmMemoryMetrics;
import io.prometheus.metrics.instrumentation.jvm.JvmThreadsMetrics;
import io.prometheus.metrics.instrumentation.jvm.ProcessMetrics;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.IOException;
import java.util.Set;
import java.util.stream.Stream;
import org.sbop.api.store.Store;
import org.sbop.api.store.StoredRun;
import org.sbop.http.protocol.Call;
import org.sbop.http.protocol.Events;
import org.sbop.http.support.Content;
import org.sbop.http.support.Json;

/** What Prometheus scrapes. Labels hold only fixed words, never what a client sent. */
public final class Metrics {
    private final PrometheusRegistry registry = new PrometheusRegistry();
    private final Counter calls = Counter.builder()
            .name("sbop_http_requests_total")
            .help("Answered requests.")
            .labelNames("route", "status")
            .withoutExemplars()
            .register(registry);
    private final Histogram durations = Histogram.builder()
            .name("sbop_http_request_duration_seconds")
            .help("The time to answer.")
            .labelNames("route")
            .classicOnly()
            .withoutExemplars()
            .register(registry);
    private final Counter ended = Counter.builder()
            .name("sbop_runs_ended_total")
            .help("Runs that ended since the start.")
            .labelNames("type", "state")
            .withoutExemplars()
            .register(registry);
    private final Counter evaluations = Counter.builder()
            .name("sbop_evaluations_total")
            .help("Evaluations of the runs that ended.")
            .withoutExemplars()
            .register(registry);

    public Metrics(Store store, Events events) {
        GaugeWithCallback.builder()
                .name("sbop_runs")
                .help("Stored runs.")
                .labelNames("state")
                .callback(gauge -> Stream.of(StoredRun.State.values())
                        .forEach(state ->
                                gauge.call(store.runs(null, Set.of(state), 0, 1).total(), Json.key(state))))
                .register(registry);
        GaugeWithCallback.builder()
                .name("sbop_scenarios")
                .help("Stored scenarios.")
                .callback(gauge -> gauge.call(store.scenarios(null, null, 0, 1).total()))
                .register(registry);
        GaugeWithCallback.builder()
                .name("sbop_event_streams")
                .help("Open streams of events.")
                .callback(gauge -> gauge.call(events.streams()))
                .register(registry);
        // Not the whole JVM set: some of it registers listeners that would outlive this bundle.
        JvmMemoryMetrics.builder().register(registry);
        JvmThreadsMetrics.builder().register(registry);
        JvmGarbageCollectorMetrics.builder().register(registry);
        ProcessMetrics.builder().register(registry);
    }

    public void called(String route, int status, double seconds) {
        calls.labelValues(route, String.valueOf(status)).inc();
        durations.labelValues(route).observe(seconds);
    }

    void ended(StoredRun run) {
        ended.labelValues(RunJson.type(run), Json.key(run.state())).inc();
        evaluations.inc(run.standing().evaluations());
    }

    public void send(Call call) throws IOException {
        call.send(
                PrometheusTextFormatWriter.CONTENT_TYPE,
                Content.collect(out -> PrometheusTextFormatWriter.create().write(out, registry.scrape())));
    }
}
