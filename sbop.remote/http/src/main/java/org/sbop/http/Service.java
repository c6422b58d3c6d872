package org.sbop.http;

import jakarta.servlet.Servlet;
import org.sbop.http.job.Jobs;
import org.sbop.http.protocol.Credentials;
import org.sbop.http.protocol.Events;
import org.sbop.http.protocol.Routes;
import org.sbop.http.queue.EventTallies;
import org.sbop.http.queue.Execution;
import org.sbop.http.queue.Metrics;
import org.sbop.http.queue.RunQueue;
import org.sbop.http.routes.ApiServlet;
import org.sbop.http.routes.CatalogueRoutes;
import org.sbop.http.routes.ResultRoutes;
import org.sbop.http.routes.RunRoutes;
import org.sbop.http.routes.ScenarioRoutes;
import org.sbop.http.routes.ServerRoutes;
import org.sbop.http.scenario.Scenarios;
import org.sbop.http.settings.Limits;
import org.sbop.http.support.Platform;

/** The parts of the HTTP service, wired together. */
public final class Service implements AutoCloseable {
    private final Platform platform;
    private final Credentials keys;
    private final Routes routes = new Routes();
    private final Events events = new Events();
    private final EventTallies tallies = new EventTallies();
    private final Metrics metrics;
    private final RunQueue queue;

    public Service(Platform platform, Limits limits, Credentials keys, String version) {
        this.platform = platform;
        this.keys = keys;
        Scenarios scenarios = new Scenarios(platform, limits);
        Jobs jobs = new Jobs(platform, scenarios, limits);
        metrics = new Metrics(platform.store(), events);
        queue = new RunQueue(new Execution.Context(platform, jobs, tallies, events, metrics), limits);
        new ServerRoutes(platform, limits, keys, metrics, events, version).addTo(routes);
        new CatalogueRoutes(platform).addTo(routes);
        new ScenarioRoutes(platform, scenarios, queue, events, limits).addTo(routes);
        new RunRoutes(platform.store(), jobs, queue, events, limits).addTo(routes);
        new ResultRoutes(platform, jobs, queue).addTo(routes);
    }

    /** Takes up the runs that were queued or interrupted. */
    public void start() {
        queue.recover();
    }

    Routes routes() {
        return routes;
    }

    Servlet servlet() {
        return new ApiServlet(routes, keys, metrics, platform.warnings());
    }

    EventTallies tallies() {
        return tallies;
    }

    void pluginsChanged() {
        events.publishSoon("plugins");
    }

    @Override
    public void close() {
        queue.close();
        events.close();
    }
}
