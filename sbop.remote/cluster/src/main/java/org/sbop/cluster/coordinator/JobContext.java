package org.sbop.cluster.coordinator;

import java.util.List;
import java.util.function.Consumer;
import org.sbop.cluster.exchange.Participation;
import org.sbop.cluster.member.Peer;
import org.sbop.cluster.wire.Message;
import org.sbop.cluster.wire.Sentences;

/**
 * What the coordinator gives each of its jobs.
 *
 * @param subject packed
 * @param end tells the coordinator that the job is over
 */
@SuppressWarnings("ArrayRecordComponent")
public // It is never compared.
record JobContext(int id, byte[] subject, Consumer<String> log, Runnable end) {
    Message.Start start(long seed, double seconds) {
        return new Message.Start(id, subject, seed, seconds);
    }

    /** Logs that a worker has given up, and returns its reason. */
    String refused(Peer worker, String job, Message.Refusal refusal) {
        String reason = Sentences.brief(refusal.reason());
        log.accept(Participation.leftOut(List.of(worker.name()), job, reason));
        return reason;
    }

    /** Tells both consoles that a worker is not wanted. */
    void dismiss(Peer worker, String job, String reason) {
        log.accept(Participation.leftOut(List.of(worker.name()), job, reason));
        worker.send(new Message.Refusal(id, reason));
    }
}
