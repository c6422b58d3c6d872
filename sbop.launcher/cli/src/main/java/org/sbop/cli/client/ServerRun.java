package org.sbop.cli.client;

import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sbop.api.design.Data;
import org.sbop.api.io.Source;
import org.sbop.api.run.NoScheduleException;
import org.sbop.api.run.Pending;
import org.sbop.cli.session.Console;
import org.sbop.cli.session.ServerFailure;

/**
 * A run on a server. It is followed by asking for its state, which needs nothing that a restart of the server loses.
 *
 * @param <R> its result
 */
final class ServerRun<R> implements Pending<R> {
    private static final long MILLIS_BETWEEN_CALLS = 100;
    private static final int CALLS_BEFORE_TELLING_OF_QUEUE = 10;

    private final ServerLink server;
    private final String id;
    private final Function<Source, R> reader;
    private final Consumer<Data> progress;
    private final Console console;
    private final Duration patience;
    private volatile boolean cancelled;

    /**
     * @param progress gets each state while it runs
     * @param patience how long the server may stay away
     */
    ServerRun(
            ServerLink server,
            String id,
            Function<Source, R> reader,
            Consumer<Data> progress,
            Console console,
            Duration patience) {
        this.server = server;
        this.id = id;
        this.reader = reader;
        this.progress = progress;
        this.console = console;
        this.patience = patience;
    }

    @Override
    public String id() {
        return id;
    }

    private String path() {
        return "api/runs/" + URLEncoder.encode(id, StandardCharsets.UTF_8);
    }

    @Override
    public void cancel() {
        cancelled = true;
    }

    @Override
    public Optional<R> best() {
        return server.get(path()).flag("has_result") ? Optional.of(result()) : Optional.empty();
    }

    private R result() {
        String path = path() + "/result";
        return reader.apply(Source.of(server.address(path), server.download(path, InputStream::readAllBytes)));
    }

    @Override
    public R await() throws InterruptedException {
        for (int calls = 1; ; calls++) {
            Data run = patiently(() -> cancelled ? server.post(path() + "/cancel", new byte[0]) : server.get(path()));
            switch (run.text("state")) {
                case "queued" -> {
                    if (calls == CALLS_BEFORE_TELLING_OF_QUEUE) {
                        console.tell("The run waits in the server's queue"
                                + (run.has("position") ? ", at place " + run.whole("position") : "") + ".");
                    }
                }
                case "running" -> progress.accept(run);
                default -> {
                    return ended(run);
                }
            }
            Thread.sleep(MILLIS_BETWEEN_CALLS);
        }
    }

    private R ended(Data run) throws InterruptedException {
        // A search that a plug-in broke off still gives its best, which says so itself.
        boolean brokenOff = run.has("stop") && run.text("stop").equals("failed");
        if (run.flag("has_result") && (!run.has("error") || brokenOff)) {
            return patiently(this::result);
        }
        if (!run.has("error")) {
            throw new NoScheduleException("Stopped before a workable plan was found.");
        }
        if (run.flag("has_result")) {
            console.tell("The best plan until the failure is at " + server.address(path()) + "/result.");
        }
        throw server.failure(run.object("error"));
    }

    private <T> T patiently(Supplier<T> call) throws InterruptedException {
        long began = System.nanoTime();
        for (boolean lost = false; ; lost = true) {
            try {
                T answer = call.get();
                if (lost) {
                    console.tell("The server is back.");
                }
                return answer;
            } catch (ServerFailure failure) {
                if (!failure.passing()) {
                    throw failure;
                }
                if (cancelled || System.nanoTime() - began >= patience.toNanos()) {
                    throw new ServerFailure(
                            failure.getMessage()
                                    + " The run goes on when the server is back, and its result will be at "
                                    + server.address(path()) + "/result.",
                            false);
                }
                if (!lost) {
                    console.tell("The server does not answer. Waiting up to " + patience.toSeconds()
                            + " s for it; the run is safe there.");
                }
                Thread.sleep(MILLIS_BETWEEN_CALLS * 3);
            }
        }
    }
}
