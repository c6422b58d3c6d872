package org.sbop.cli.client;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.osgi.service.event.Event;
import org.sbop.api.design.Data;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.io.Document;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Levels;
import org.sbop.api.result.Result;
import org.sbop.api.run.Request;
import org.sbop.api.run.Topics;
import org.sbop.cli.session.ProgressLine;
import org.sbop.cli.session.Session;
import org.sbop.cli.session.WatchedRun;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Has a server do a command's run. The command has read its files already, so their faults are reported as in a local
 * run, and the upload is one JSON file that refers to no other.
 */
public final class ServerDelegation {
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final Session session;
    private final Document document;
    private final ServerRequest request;
    private final ServerLink server;
    private final boolean optimizes;

    public ServerDelegation(
            ServerOptions options, CommandSpec command, boolean optimizes, Document document, Session session) {
        this.session = session;
        this.document = document;
        request = new ServerRequest(command);
        server = options.connect(session.console());
        this.optimizes = optimizes;
    }

    public Result run(Request hall) throws IOException, InterruptedException {
        boolean replans = hall.previous().isPresent() || hall.now().isPresent();
        Scenario planned = replans ? session.planner().prepare(hall) : hall.scenario();
        return run(result -> session.formats().readResult(planned, result));
    }

    public DesignResult run(DesignRequest study) throws IOException, InterruptedException {
        return run(result -> session.formats().readResult(study.scenario(), result));
    }

    private <R> R run(Function<Source, R> reader) throws IOException, InterruptedException {
        ScenarioUpload file = new ScenarioUpload(document, session.formats());
        ProgressLine line = new ProgressLine(session.console());
        try {
            byte[] json = request.json(upload(file));
            return WatchedRun.watch(
                    () -> new ServerRun<>(
                            server,
                            server.post(optimizes ? "api/runs" : "api/simulations", json)
                                    .text("id"),
                            reader,
                            state -> line.handleEvent(event(state)),
                            session.console(),
                            PATIENCE),
                    optimizes ? line : null,
                    session);
        } catch (BadInputException bad) {
            throw file.localized(bad);
        }
    }

    private String upload(ScenarioUpload file) {
        // A small call first: a server that refuses a large body hangs up before its reason can be read.
        Data about = server.get("api/server");
        if (!about.has("access") || !about.has("limits")) {
            throw server.noSbop("other JSON");
        }
        if (!about.text("access").equals("full")) {
            throw new BadInputException(
                    "--server", "The token is read-only, so it starts no run.", "Set SBOP_TOKEN to the full one.");
        }
        long limit = (long) about.object("limits").number("upload_bytes");
        if (file.bytes().length > limit) {
            throw new BadInputException(
                    "--server",
                    "As JSON the scenario has " + file.bytes().length + " bytes, and the server takes " + limit + ".",
                    "Raise its limit, or leave --server out.");
        }
        return server.post("api/scenarios?name=" + URLEncoder.encode(file.name(), StandardCharsets.UTF_8), file.bytes())
                .text("id");
    }

    /** The event that a local run would have sent. */
    private static Event event(Data state) {
        Map<String, Object> properties = new HashMap<>(Map.of(Topics.RUN_ID, state.text("id")));
        Map.of(
                        "objective",
                        Topics.OBJECTIVE,
                        "value",
                        Topics.VALUE,
                        "progress",
                        Topics.PROGRESS,
                        "maximized",
                        Topics.MAXIMIZED)
                .forEach((key, property) -> properties.compute(
                        property, (name, none) -> state.values().get(key)));
        if (state.has("levels")) {
            Data levels = state.object("levels");
            properties.put(
                    Topics.LEVELS,
                    new Levels(
                            levels.number("hours_late"),
                            levels.has("objective") ? levels.number("objective") : Double.NaN));
        }
        if (state.has("evaluations")) {
            properties.put(Topics.EVALUATIONS, (long) state.number("evaluations"));
        }
        return new Event(Topics.CYCLE_ENDED, properties);
    }
}
