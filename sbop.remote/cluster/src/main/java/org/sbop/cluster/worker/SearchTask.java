package org.sbop.cluster.worker;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.sbop.api.cluster.Island;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.Designer;
import org.sbop.api.design.Settings;
import org.sbop.api.io.Formats;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;
import org.sbop.api.rule.PluginException;
import org.sbop.api.run.NoScheduleException;
import org.sbop.api.run.Pending;
import org.sbop.api.run.Planner;
import org.sbop.api.run.Request;
import org.sbop.cluster.exchange.Exchange;
import org.sbop.cluster.exchange.Partner;
import org.sbop.cluster.member.Peer;
import org.sbop.cluster.wire.JobSubject;
import org.sbop.cluster.wire.Message;
import org.sbop.cluster.wire.Sentences;
import org.sbop.cluster.wire.SolutionCodec;

/** A worker's island: an ordinary run of its own planner or designer, which trades finds with the coordinator. */
final class SearchTask {
    private static final long LEAST_NANOS = 1_000_000;

    private final Message.Start start;
    private final WorkerContext workshop;
    private final Consumer<String> giveUp;
    private final Partner coordinator;
    private final long received = System.nanoTime();
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    private volatile long evaluations = -1;

    SearchTask(Message.Start start, Peer coordinator, WorkerContext workshop, Consumer<String> giveUp) {
        this.start = start;
        this.coordinator = new Partner(coordinator);
        this.workshop = workshop;
        this.giveUp = giveUp;
    }

    void receive(Message.Finds finds) {
        coordinator.receive(finds);
    }

    void stop() {
        stopped.complete(true);
    }

    /** Returns a sentence on what was done. */
    String run(JobSubject.HallSearch subject) throws InterruptedException {
        Planner planner = workshop.installed().service(Planner.class);
        Request.Builder request = subject.request().seed(start.seed()).threads(workshop.threads());
        return await(
                subject.scenario(),
                () -> planner.optimize(request.time(timeLeft()).build()));
    }

    String run(JobSubject.StudySearch subject) throws InterruptedException {
        Designer designer = workshop.installed().service(Designer.class);
        DesignRequest request = subject.request(workshop.installed().service(Formats.class));
        Settings settings = request.settings().seed(start.seed()).threads(workshop.threads());
        return await(request.scenario(), () -> designer.optimize(request.with(settings.time(timeLeft()))));
    }

    private Duration timeLeft() {
        return Duration.ofNanos(Math.max(LEAST_NANOS, (long) (start.seconds() * 1e9) - (System.nanoTime() - received)));
    }

    private String await(Object scenario, Supplier<Pending<?>> starter) throws InterruptedException {
        Runnable forget = workshop.expect(scenario, this);
        try {
            Pending<?> run = starter.get();
            stopped.thenRun(run::cancel).isDone();
            requireNoFailure(run.await());
        } catch (NoScheduleException foundNothing) {
            // That is no reason to leave it out, and the coordinator comes to its own verdict.
            workshop.log().accept("Job " + start.job() + ": " + Sentences.brief(foundNothing.getMessage()));
        } finally {
            forget.run();
        }
        if (evaluations < 0) {
            coordinator.peer.send(new Message.Finds(start.job(), 0, null, List.of(), true));
        }
        return "ended after " + Sentences.count(Math.max(0, evaluations), "evaluation") + ".";
    }

    /** A run whose plug-in failed still has a result, and a note that names the plug-in. */
    private static void requireNoFailure(Object result) {
        Search search = result instanceof Result hall ? hall.search() : ((DesignResult) result).search();
        List<String> notes = result instanceof Result hall ? hall.notes() : ((DesignResult) result).notes();
        if (search != null && search.stop() == Search.Stop.FAILED) {
            throw new PluginException(notes.isEmpty() ? "A plug-in failed." : notes.get(notes.size() - 1), null);
        }
    }

    /** Returns what ends the trading, with a last report. */
    <T> Runnable link(Island<T> island, SolutionCodec<T> cargo) {
        Exchange<T> exchange = new Exchange<>(start.job(), island, cargo, List.of(coordinator), (partner, reason) -> {
            partner.exclude(reason);
            giveUp.accept("It does not agree with the coordinator. " + reason);
        });
        // One that joins late starts from the best so far.
        exchange.takeIn();
        exchange.start();
        return () -> {
            exchange.stop();
            exchange.sendNews(true);
            evaluations = island.evaluations();
        };
    }
}
