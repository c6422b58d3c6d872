package org.sbop.http;

import jakarta.servlet.Servlet;

/** The parts of the HTTP service, wired together. */
final class Service implements AutoCloseable {
    private final Platform platform;
    private final Keys keys;
    private final Routes routes = new Routes();
    private final Events events = new Events();
    private final Tallies tallies = new Tallies();
    private final Metrics metrics;
    private final RunQueue queue;

    Service(Platform platform, Limits limits, Keys keys, String version) {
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
    void start() {
        queue.recover();
    }

    Routes routes() {
        return routes;
    }

    Servlet servlet() {
        return new ApiServlet(routes, keys, metrics, platform.warnings());
    }

    Tallies tallies() {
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
