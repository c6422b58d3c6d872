package org.sbop.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Time;
import org.sbop.api.result.Result;

final class ViewTest {
    private static View view(Result result) {
        return new ViewBuilder(result, Samples.ENGINE, Samples.EXPLAINER).build();
    }

    private static int levelAt(View.Curve curve, int hour) {
        long steps =
                curve.times().stream().filter(time -> time <= hour * Time.HOUR).count();
        return steps == 0 ? 0 : curve.levels().get((int) steps - 1);
    }

    private static double hours(View.Curve curve) {
        return IntStream.range(1, curve.times().size())
                .mapToDouble(at -> curve.levels().get(at - 1)
                        * (curve.times().get(at) - curve.times().get(at - 1))
                        / 3600.0)
                .sum();
    }

    @Test
    void loadsAddUpToTheHoursThatTheCostModelCounts() {
        View view = view(Samples.hall("B"));
        assertThat(view.loads()).extracting(View.Load::name).containsExactly("fitters", "bay");
        assertThat(view.loads())
                .extracting(load -> hours(load.working()))
                .containsExactly(32.0, 56.0)
                .isEqualTo(view.utilization().stream().map(View.Use::worked).toList());
    }

    @Test
    void onlyAChangedResourceHasItsCapacityBefore() {
        View view = view(Samples.hall("B"));
        View.Load fitters = view.loads().get(0);
        assertThat(Stream.of(5, 7, 31).map(hour -> levelAt(fitters.capacity(), hour)))
                .containsExactly(0, 2, 2);
        assertThat(Stream.of(5, 7, 31).map(hour -> levelAt(fitters.before(), hour)))
                .containsExactly(0, 1, 0);
        assertThat(view.loads().get(1).before()).isNull();
        assertThat(view.changes())
                .extracting(View.Change::text)
                .containsExactly("use 2 instead of 1, hiring 1", "work the optional shifts");
    }

    @Test
    void theHallsShiftsIgnoreWhatIsAlwaysOnDuty() {
        assertThat(view(Samples.hall("B")).hallShifts())
                .startsWith(
                        new View.Duty(6 * Time.HOUR, 14 * Time.HOUR, Shift.Kind.REGULAR),
                        new View.Duty(14 * Time.HOUR, 16 * Time.HOUR, Shift.Kind.OVERTIME),
                        new View.Duty(30 * Time.HOUR, 36 * Time.HOUR, Shift.Kind.SPECIAL),
                        new View.Duty(77 * Time.HOUR, 85 * Time.HOUR, Shift.Kind.REGULAR));
    }

    @Test
    void theClockListsTheZonesChanges() {
        assertThat(view(Samples.hall("B")).clock().offsets().subList(0, 2))
                .containsExactly(new View.Offset(-Time.DAY, 3600), new View.Offset(50 * Time.HOUR, 7200));
    }

    @Test
    void everyOrderHasItsOwnUnitsOfAPerOrderResource() {
        View view = view(Samples.benchmark(2, 4));
        assertThat(view.units()).hasSize(6);
        assertThat(view.loads()).extracting(View.Load::name).containsExactly("R1 of order 1", "R1 of order 2");
        assertThat(view.loads()).extracting(load -> levelAt(load.working(), 5)).containsExactly(2, 2);
        assertThat(view.budgets()).containsExactly(new View.Budget("N1", 8, 20_000));
        assertThat(view.cost()).isNull();
    }

    @Test
    void chainsNeedAnExplainerAndAreLimitedInNumber() {
        Result result = Samples.benchmark(Orders.MOST_CHAINS + 5, 2);
        assertThat(view(result).orders())
                .filteredOn(order -> order.chain() != null)
                .hasSize(Orders.MOST_CHAINS);
        assertThat(new ViewBuilder(result, Samples.ENGINE, null).build().orders())
                .allMatch(order -> order.chain() == null);
    }

    @Test
    void everyActivityHasItsWaitsUnlessTheScheduleIsLarge() {
        assertThat(view(Samples.benchmark(1, 2)).activities())
                .extracting(row -> row.waits().size())
                .containsExactly(0, 1);
        assertThat(view(Samples.benchmark(1, Activities.MOST_EXPLAINED + 1)).activities())
                .allMatch(row -> row.waits() == null);
    }

    @Test
    void aVeryLargeScheduleHasOneChain() {
        assertThat(view(Samples.benchmark(3, Orders.MOST_FOR_ALL_CHAINS / 3 + 1))
                        .orders())
                .filteredOn(order -> order.chain() != null)
                .hasSize(1);
    }

    @Test
    void whatJsonCannotHoldIsLeftOut() {
        View view = view(Samples.everything("B"));
        assertThat(view.search().cycles().get(0)).isEqualTo(new View.Cycle(1, new View.Worth(null, null), Map.of()));
        assertThat(view.search().seed()).isEqualTo("9223372036854775807");
        assertThat(view.moves().get(0))
                .isEqualTo(new View.MoveRow("gone/housing", null, 6 * Time.HOUR, null, false, false));
    }
}
