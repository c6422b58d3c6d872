package org.sbop.cluster.coordinator;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CopyOnWriteArrayList;
import org.sbop.api.cluster.Island;
import org.sbop.api.cluster.Peers;
import org.sbop.cluster.exchange.Exchange;
import org.sbop.cluster.exchange.Participation;
import org.sbop.cluster.exchange.Partner;
import org.sbop.cluster.member.Peer;
import org.sbop.cluster.member.Threads;
import org.sbop.cluster.wire.Message;
import org.sbop.cluster.wire.SolutionCodec;

/** A search on the coordinator, with an island on every worker. */
final class SharedSearch<T> implements SharedJob, Peers.Sharing {
    private static final String JOB = "search";
    private static final Duration FOR_LAST_FINDS = Duration.ofSeconds(3);

    private final JobContext assignment;
    private final Island<T> island;
    private final String noun;
    private final SplittableRandom seeds;
    private final List<Partner> partners = new CopyOnWriteArrayList<>();
    private final Exchange<T> exchange;
    private final Object collecting = new Object();
    private final Set<Peer> heard = new HashSet<>();
    private boolean stopped;

    SharedSearch(JobContext assignment, long seed, Island<T> island, SolutionCodec<T> cargo) {
        this.assignment = assignment;
        this.island = island;
        noun = cargo.noun();
        seeds = new SplittableRandom(seed);
        exchange = new Exchange<>(
                assignment.id(), island, cargo, partners, (partner, reason) -> exclude(partner.peer, reason));
    }

    void start() {
        exchange.start();
    }

    @Override
    public synchronized void enlist(Peer worker) {
        if (!stopped && partner(worker).isEmpty()) {
            worker.send(assignment.start(seeds.nextLong(), island.secondsLeft()));
            partners.add(new Partner(worker));
        }
    }

    @Override
    public synchronized void received(Peer worker, Message.OfJob message) {
        if (message instanceof Message.Finds finds) {
            partner(worker).ifPresent(partner -> partner.receive(finds));
            if (!finds.last() && heard.add(worker)) {
                assignment.log().accept("The worker " + worker.name() + " is searching.");
            }
        } else if (message instanceof Message.Refusal refusal) {
            partner(worker).ifPresent(partner -> partner.withdraw(assignment.refused(worker, JOB, refusal)));
        } else {
            throw new IllegalArgumentException("It has no place in a search.");
        }
        notifyAll();
    }

    @Override
    public synchronized void left(Peer worker) {
        notifyAll();
    }

    @Override
    public synchronized void exclude(Peer worker, String reason) {
        Partner partner = partner(worker).orElseGet(() -> new Partner(worker));
        if (partner.exclude(reason)) {
            assignment.dismiss(worker, JOB, reason);
        }
        if (!partners.contains(partner)) {
            partners.add(partner);
        }
        notifyAll();
    }

    private Optional<Partner> partner(Peer worker) {
        return partners.stream().filter(partner -> partner.peer.equals(worker)).findFirst();
    }

    @Override
    public void collect() {
        synchronized (collecting) {
            stopWorkers();
            exchange.stop();
            exchange.takeIn();
        }
    }

    private synchronized void stopWorkers() {
        if (stopped) {
            return;
        }
        stopped = true;
        partners.stream()
                .filter(Partner::searching)
                .forEach(partner -> partner.peer.send(new Message.Stop(assignment.id())));
        try {
            Threads.await(this, () -> partners.stream().noneMatch(Partner::searching), FOR_LAST_FINDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        collect();
        assignment.end().run();
        List<Participation> workers =
                partners.stream().map(partner -> partner.attendance(noun)).toList();
        Participation.notes(JOB, "evaluation", island.evaluations(), workers).forEach(island::note);
    }
}
