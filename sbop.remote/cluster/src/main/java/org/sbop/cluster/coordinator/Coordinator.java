package org.sbop.cluster.coordinator;

import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.sbop.api.cluster.Island;
import org.sbop.api.cluster.Peers;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.Settings;
import org.sbop.api.io.Formats;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Plan;
import org.sbop.api.run.Request;
import org.sbop.cluster.member.Addresses;
import org.sbop.cluster.member.Node;
import org.sbop.cluster.member.Peer;
import org.sbop.cluster.member.Threads;
import org.sbop.cluster.wire.InstalledServices;
import org.sbop.cluster.wire.JobSubject;
import org.sbop.cluster.wire.Message;
import org.sbop.cluster.wire.PlanData;
import org.sbop.cluster.wire.Sentences;
import org.sbop.cluster.wire.SolutionCodec;
import org.sbop.cluster.wire.StudyText;
import org.sbop.cluster.wire.Wire;

/** The member that others work for. It gives every job to every worker, also to those that join later. */
public final class Coordinator implements Peers, Node.Listener, AutoCloseable {
    private final InstalledServices installed;
    private final Consumer<String> log;
    private final Map<Integer, SharedJob> jobs = new ConcurrentHashMap<>();
    private final Set<Peer> workers = new LinkedHashSet<>();
    private final Map<Peer, String> unfit = new LinkedHashMap<>();
    private final AtomicInteger lastJob = new AtomicInteger();
    private final Node node;

    public Coordinator(InetSocketAddress address, InstalledServices installed, Consumer<String> log) {
        this.installed = installed;
        this.log = log;
        Addresses.requireFree(address);
        node = new Node(address, null, this);
        log.accept("Listening for workers on " + node.name() + ".");
    }

    public synchronized void awaitWorkers(int count, Duration patience) throws InterruptedException {
        Threads.await(this, () -> workers.size() + unfit.size() >= count, patience);
        if (workers.size() < count) {
            log.accept("Going on with " + workers.size() + " of " + Sentences.count(count, "worker")
                    + ". Others may join later.");
        }
    }

    @Override
    public Sharing share(Request request, Network network, Island<Plan> island) {
        return share(
                JobSubject.HallSearch.of(request), request.seed(), island, SolutionCodec.plans(network, installed));
    }

    @Override
    public Sharing share(DesignRequest request, Island<Design> island) {
        JobSubject subject = JobSubject.StudySearch.of(request, installed.service(Formats.class));
        return share(subject, request.settings().seed(), island, SolutionCodec.DESIGNS);
    }

    private <T> Sharing share(JobSubject subject, long seed, Island<T> island, SolutionCodec<T> cargo) {
        SharedSearch<T> search = open(subject, assignment -> new SharedSearch<>(assignment, seed, island, cargo));
        search.start();
        return search;
    }

    @Override
    public List<double[]> replicate(Request request, Plan plan, IntFunction<double[]> sampler, Consumer<String> notes) {
        JobSubject subject = new JobSubject.HallReplications(plan.network().scenario(), PlanData.of(plan));
        return open(subject, job -> new SharedReplications(job, request.replications(), request.seed(), sampler))
                .run(request.threads(), notes);
    }

    @Override
    public List<double[]> replicate(DesignRequest request, IntFunction<double[]> sampler, Consumer<String> notes) {
        Settings settings = request.settings();
        JobSubject subject = new JobSubject.StudyReplications(
                StudyText.write(request.scenario(), installed.service(Formats.class)),
                Objects.requireNonNull(request.design()));
        return open(subject, job -> new SharedReplications(job, settings.replications(), settings.seed(), sampler))
                .run(settings.threads(), notes);
    }

    private <J extends SharedJob> J open(JobSubject subject, Function<JobContext, J> maker) {
        int id = lastJob.incrementAndGet();
        J job = maker.apply(new JobContext(id, Wire.pack(subject, JobSubject.class), log, () -> jobs.remove(id)));
        synchronized (this) {
            jobs.put(id, job);
            workers.forEach(job::enlist);
            unfit.forEach(job::exclude);
        }
        return job;
    }

    @Override
    public void received(Peer from, byte[] bytes) {
        try {
            Message message = from.read(bytes);
            if (message instanceof Message.Hello) {
                welcome(from);
            } else if (message instanceof Message.OfJob ofJob) {
                Optional.ofNullable(jobs.get(ofJob.job())).ifPresent(job -> job.received(from, ofJob));
            }
        } catch (Wire.OtherVersion e) {
            refuse(from, Sentences.reason(e));
        } catch (RuntimeException e) {
            String reason = "A message from it was dropped. " + Sentences.reason(e);
            if (jobs.isEmpty()) {
                log.accept("The worker " + from.name() + " is not understood. " + reason);
            }
            jobs.values().forEach(job -> job.exclude(from, reason));
        }
    }

    private synchronized void welcome(Peer worker) {
        if (!worker.gone() && workers.add(worker)) {
            worker.send(new Message.Welcome());
            log.accept("The worker " + worker.name() + " has joined.");
            jobs.values().forEach(job -> job.enlist(worker));
            notifyAll();
        }
    }

    private synchronized void refuse(Peer worker, String reason) {
        if (!worker.gone() && unfit.putIfAbsent(worker, reason) == null) {
            workers.remove(worker);
            worker.send(new Message.Welcome());
            log.accept("The worker " + worker.name() + " cannot take part. " + reason);
            jobs.values().forEach(job -> job.exclude(worker, reason));
            notifyAll();
        }
    }

    @Override
    public synchronized void left(Peer worker) {
        workers.remove(worker);
        unfit.remove(worker);
        log.accept("The worker " + worker.name() + " has left.");
        jobs.values().forEach(job -> job.left(worker));
    }

    @Override
    public void close() {
        node.close();
        if (Boolean.getBoolean("sbop.cluster.traffic")) {
            node.traffic().lines().forEach(log);
        }
    }
}
