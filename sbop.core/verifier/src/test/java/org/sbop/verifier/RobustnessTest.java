package org.sbop.verifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sbop.verifier.Sketch.by;
import static org.sbop.verifier.Sketch.fitters;
import static org.sbop.verifier.Sketch.h;
import static org.sbop.verifier.Sketch.hall;
import static org.sbop.verifier.Sketch.id;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Progress;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Span;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Cost;
import org.sbop.api.result.Figures;

class RobustnessTest {
    private static final List<Integer> TIMES =
            List.of(Integer.MIN_VALUE, -5, 0, h(6), h(10), h(14), h(31), h(2000), Time.NONE);
    private static final List<String> NAMES =
            List.of("day", "day#1", "day#2", "day#s1", "late#1", "cash#1", "#", "", "x#1", "day#-1");

    private static <T> T any(Random random, List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    @Property(tries = 500, seed = "1")
    void garbageGetsMessagesAndNoException(@ForAll long seed) {
        Random random = new Random(seed);
        Sketch sketch = hall().plain("cash", 1, false, false)
                .activity("a", 4, any(random, List.of(Activity.Interrupt.values())))
                .activity("b", 1);
        Supplier<Span> span = () -> new Span(any(random, TIMES), any(random, TIMES));
        Supplier<String> name = () -> any(random, NAMES);
        if (random.nextBoolean()) {
            sketch.now = h(8);
            sketch.progress.add(new Progress(id("a"), 0, h(6), Time.NONE, Time.NONE, fitters("day#1"), List.of()));
        }
        sketch.origin = any(random, List.of(Scenario.Origin.values()));
        sketch.workforce = new Workforce(
                Map.of(name.get(), any(random, TIMES)),
                Map.of(name.get(), List.of(span.get())),
                Map.of(name.get(), List.of(span.get())));
        sketch.holds.add(new Schedule.Hold(any(random, List.of("A", "Z")), name.get(), span.get()));
        for (String task : List.of("a", "b", any(random, List.of("a", "Z/a", "x")))) {
            Span whole = span.get();
            Span part = random.nextBoolean() ? whole : span.get();
            Segment[] segments = {
                new Segment(
                        part.start(),
                        part.end(),
                        new Crew(Map.of(any(random, List.of("fit", "fit", "x")), List.of(name.get()))))
            };
            sketch.entry(
                    task,
                    random.nextInt(8) / 2 - 1,
                    whole.start(),
                    whole.end(),
                    Arrays.copyOf(segments, random.nextInt(4) == 0 ? 0 : 1));
        }
        assertThat(sketch.faults(new Figures(Map.of(), new Cost(0, 0, 0, 0, 0, 0, 0), List.of(), List.of())))
                .isNotEmpty();
    }

    @Property(tries = 200, seed = "1")
    void spanArithmeticAgreesWithCountingSeconds(@ForAll long seed) {
        Random random = new Random(seed);
        BitSet left = BitSet.valueOf(new long[] {random.nextLong()});
        BitSet right = BitSet.valueOf(new long[] {random.nextLong()});
        BitSet both = (BitSet) left.clone();
        both.and(right);
        BitSet rest = (BitSet) left.clone();
        rest.andNot(right);
        assertThat(spans(left).and(spans(right)).list()).isEqualTo(spans(both).list());
        assertThat(spans(left).minus(spans(right)).list()).isEqualTo(spans(rest).list());
        assertThat(spans(left).seconds(10, 40)).isEqualTo(left.get(10, 40).cardinality());
    }

    private static SpanSet spans(BitSet seconds) {
        return SpanSet.union(seconds.stream()
                .mapToObj(second -> new Span(second, second + 1))
                .toList());
    }

    @Test
    void oneClashIsFoundAmongAHundredThousandActivitiesOnThreeThousandUnits() {
        Sketch sketch =
                hall().resource("crowd", 3000, "day", Map.of("fit", 1.0)).with(s -> s.orders.clear());
        IntStream.range(0, 100).forEach(activity -> sketch.activity("a" + activity, 4));
        for (int task = 0; task < 100_000; task++) {
            int slot = task == 99_999 ? 0 : task;
            int start = 24 * (slot / 3000) + 6;
            sketch.order("o" + task / 100)
                    .run("o" + task / 100 + "/a" + task % 100, by("crowd#" + (slot % 3000 + 1), start, start + 4));
        }
        sketch.breaks("crowd#1 is booked twice");
    }
}
