package org.sbop.cluster.worker;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.sbop.cluster.member.Node;
import org.sbop.cluster.member.Peer;
import org.sbop.cluster.wire.Message;
import org.sbop.cluster.wire.Sentences;

/** A worker's time with one coordinator: it starts a task for each job, and ends them all when that is over. */
final class CoordinatorSession implements Node.Listener, AutoCloseable {
    private final WorkerContext workshop;
    private final Map<Integer, WorkerTask> tasks = new ConcurrentHashMap<>();
    private volatile @Nullable Peer coordinator;
    private boolean complained;

    CoordinatorSession(WorkerContext workshop) {
        this.workshop = workshop;
    }

    void begin(Peer chief) {
        coordinator = chief;
        chief.send(new Message.Hello());
    }

    @Override
    public void received(Peer from, byte[] bytes) {
        if (!from.equals(coordinator)) {
            return;
        }
        try {
            Message message = from.read(bytes);
            if (message instanceof Message.Start start) {
                WorkerTask task = new WorkerTask(start, from, workshop);
                if (tasks.putIfAbsent(start.job(), task) == null) {
                    task.start(() -> tasks.remove(start.job()));
                }
            } else if (message instanceof Message.OfJob ofJob) {
                Optional.ofNullable(tasks.get(ofJob.job())).ifPresent(task -> task.received(ofJob));
            }
        } catch (RuntimeException e) {
            if (!complained) {
                complained = true;
                workshop.log().accept("The coordinator is not understood. " + Sentences.reason(e));
            }
        }
    }

    @Override
    public void left(Peer peer) {
        if (peer.equals(coordinator)) {
            tasks.values().forEach(WorkerTask::stop);
        }
    }

    @Override
    public void close() {
        List<WorkerTask> running = List.copyOf(tasks.values());
        running.forEach(WorkerTask::stop);
        boolean interrupted = Thread.interrupted();
        running.forEach(WorkerTask::join);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
