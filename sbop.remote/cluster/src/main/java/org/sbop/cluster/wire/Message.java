package org.sbop.cluster.wire;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sbop.api.run.Score;

/** All that members say to each other. Workers speak only to the coordinator, which numbers the jobs. */
@SuppressWarnings("ArrayRecordComponent")
public // Messages are never compared.
sealed interface Message {
    /** A worker's first message. */
    record Hello() implements Message {}

    /** The answer to any first message, so that a worker of another version learns of it too. */
    record Welcome() implements Message {}

    /** A message about one search or one set of replications. */
    sealed interface OfJob extends Message {
        int job();
    }

    /** Gives a worker a job, with its packed {@link JobSubject}. */
    record Start(int job, byte[] subject, long seed, double seconds) implements OfJob {}

    /**
     * The state of a search, in either direction.
     *
     * @param evaluations all that the sender has made in this job
     * @param best if it beats what the receiver is known to have
     * @param points those of the sender's front that the receiver is not known to have
     */
    record Finds(int job, long evaluations, @Nullable Claim best, List<byte[]> points, boolean last) implements OfJob {}

    /** A packed plan or design, and what its sender says that it is worth. */
    record Claim(byte[] found, Score score) {
        public Claim {
            // Claims are sorted, which needs numbers that can be compared.
            if (Double.isNaN(score.violation()) || Double.isNaN(score.value())) {
                throw new IllegalArgumentException("The score is no number.");
            }
        }
    }

    /** Asks for the replications from one number on. */
    record Batch(int job, int from, int count) implements OfJob {}

    record Samples(int job, int from, List<double[]> samples) implements OfJob {}

    /** The job is over for the worker. */
    record Stop(int job) implements OfJob {}

    /** The sender cannot go on with the receiver in this job. */
    record Refusal(int job, String reason) implements OfJob {}
}
