package org.sbop.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sbop.api.run.NoScheduleException;
import org.sbop.cluster.coordinator.JobContext;
import org.sbop.cluster.coordinator.ReplicationBatches;
import org.sbop.cluster.coordinator.SharedReplications;
import org.sbop.cluster.member.Peer;
import org.sbop.cluster.member.Traffic;
import org.sbop.cluster.wire.Message;
import org.sbop.cluster.wire.Wire;

/** The coordinator's side alone, with workers that answer at once. */
class SharedReplicationsTest {
    private static final int COUNT = 500;
    private static final JobContext JOB = new JobContext(1, new byte[0], line -> {}, () -> {});

    private static double[] sample(int number) {
        return new double[] {number};
    }

    /** Runs with one worker, which makes its samples so. Its answers come just before each of the coordinator's own. */
    private static List<double[]> run(
            IntFunction<double[]> here, IntFunction<double[]> there, int batchesUntilItLeaves, List<String> notes) {
        Deque<Message> asked = new ArrayDeque<>();
        Peer worker = new Peer("worker", bytes -> asked.add(Wire.unframe(bytes)), new Traffic());
        AtomicReference<SharedReplications> job = new AtomicReference<>();
        AtomicInteger batches = new AtomicInteger();
        job.set(new SharedReplications(JOB, COUNT, 1, number -> {
            SharedReplications running = Objects.requireNonNull(job.get());
            if (asked.poll() instanceof Message.Batch batch) {
                if (batches.incrementAndGet() > batchesUntilItLeaves) {
                    running.left(worker);
                } else {
                    ReplicationBatches.Range range = new ReplicationBatches.Range(batch.from(), batch.count());
                    running.received(
                            worker,
                            new Message.Samples(
                                    1,
                                    batch.from(),
                                    range.numbers().mapToObj(there).toList()));
                }
            }
            return here.apply(number);
        }));
        SharedReplications running = Objects.requireNonNull(job.get());
        running.enlist(worker);
        return running.run(1, notes::add);
    }

    @Property(tries = 30, seed = "1")
    void everyNumberGetsItsOwnSampleWheneverTheWorkerLeaves(@ForAll @IntRange(min = 3, max = 40) int batches) {
        List<String> notes = new ArrayList<>();
        assertThat(run(SharedReplicationsTest::sample, SharedReplicationsTest::sample, batches, notes))
                .containsExactlyElementsOf(IntStream.range(0, COUNT)
                        .mapToObj(SharedReplicationsTest::sample)
                        .toList());
        assertThat(notes).singleElement().asString().startsWith("2 members shared");
    }

    @Test
    void aLateLieAlsoVoidsWhatCameBefore() {
        List<String> notes = new ArrayList<>();
        assertThat(run(SharedReplicationsTest::sample, number -> sample(number < 100 ? number : -1), COUNT, notes))
                .containsExactlyElementsOf(IntStream.range(0, COUNT)
                        .mapToObj(SharedReplicationsTest::sample)
                        .toList());
        assertThat(notes).hasSize(2).startsWith("No worker took part in the replications.");
    }

    @Test
    void theFirstFailureIsReportedAsOnOneMachine() {
        IntFunction<double[]> failing = number -> {
            if (number >= 3) {
                throw new NoScheduleException("Replication " + number);
            }
            return sample(number);
        };
        assertThatThrownBy(() -> run(failing, SharedReplicationsTest::sample, 0, new ArrayList<>()))
                .hasMessage("Replication 3");
    }
}
