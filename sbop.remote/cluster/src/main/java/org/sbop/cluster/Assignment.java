package org.sbop.cluster;

import java.util.List;
import java.util.function.Consumer;

/**
 * What the coordinator gives each of its jobs.
 *
 * @param subject packed
 * @param end tells the coordinator that the job is over
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record Assignment(int id, byte[] subject, Consumer<String> log, Runnable end) {
    Message.Start start(long seed, double seconds) {
        return new Message.Start(id, subject, seed, seconds);
    }

    /** Logs that a worker has given up, and returns its reason. */
    String refused(Peer worker, String job, Message.Refusal refusal) {
        String reason = Sentences.brief(refusal.reason());
        log.accept(Attendance.leftOut(List.of(worker.name()), job, reason));
        return reason;
    }

    /** Tells both consoles that a worker is not wanted. */
    void dismiss(Peer worker, String job, String reason) {
        log.accept(Attendance.leftOut(List.of(worker.name()), job, reason));
        worker.send(new Message.Refusal(id, reason));
    }
}
