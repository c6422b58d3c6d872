package org.sbop.cluster.coordinator;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbop.cluster.member.Peer;

/** Which replications are done, and who has taken on which of the others. Not thread-safe. */
public final class ReplicationBatches {
    /** Consecutive numbers. */
    public record Range(int from, int count) {
        public IntStream numbers() {
            return IntStream.range(from, from + count);
        }
    }

    private static final double[] MISSING = {};

    private final double[][] samples;
    private final BitSet taken = new BitSet();
    /** Who has it; null for this machine. */
    private final @Nullable Peer[] holders;
    /** Those that a worker has, and has not delivered. */
    private final BitSet owed = new BitSet();

    private int firstFree;
    private int limit;

    ReplicationBatches(int count) {
        samples = new double[count][];
        Arrays.fill(samples, MISSING);
        holders = new Peer[count];
        limit = count;
    }

    int free() {
        return Math.max(0, limit - taken.cardinality());
    }

    /** Up to so many free numbers; none if all are taken. */
    Range lend(Peer worker, int most) {
        firstFree = taken.nextClearBit(firstFree);
        int count = 0;
        for (int number = firstFree; count < most && number < limit && !taken.get(number); number++) {
            holders[number] = worker;
            count++;
        }
        taken.set(firstFree, firstFree + count);
        owed.set(firstFree, firstFree + count);
        return new Range(firstFree, count);
    }

    /** A number for this machine: a free one, or else one that a worker owes, so that nobody is ever waited for. */
    OptionalInt take() {
        firstFree = taken.nextClearBit(firstFree);
        int number = firstFree < limit ? firstFree : owed.previousSetBit(limit - 1);
        if (number < 0) {
            return OptionalInt.empty();
        }
        taken.set(number);
        owed.clear(number);
        holders[number] = null;
        return OptionalInt.of(number);
    }

    /** Leaves out a worker's sample whose number this machine has taken meanwhile. */
    void store(@Nullable Peer from, int number, double[] sample) {
        if (Objects.equals(holders[number], from)) {
            samples[number] = sample;
            owed.clear(number);
        }
    }

    /** Frees what a worker owes, and if it is not to be trusted also all that it delivered. */
    void release(Peer worker, boolean delivered) {
        for (int number = 0; number < holders.length; number++) {
            if (worker.equals(holders[number]) && (delivered || owed.get(number))) {
                holders[number] = null;
                samples[number] = MISSING;
                taken.clear(number);
                owed.clear(number);
            }
        }
        firstFree = 0;
    }

    /** Only earlier numbers matter after a failure. Says whether it is the earliest so far. */
    boolean fail(int number) {
        boolean earliest = number < limit;
        limit = Math.min(limit, number);
        return earliest;
    }

    long madeBy(@Nullable Peer member) {
        return Arrays.stream(holders)
                .filter(holder -> Objects.equals(holder, member))
                .count();
    }

    List<double[]> samples() {
        return List.of(samples);
    }
}
