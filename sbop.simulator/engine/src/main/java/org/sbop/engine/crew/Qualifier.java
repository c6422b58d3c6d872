package org.sbop.engine.crew;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Time;
import org.sbop.engine.calendar.Timeline;
import org.sbop.engine.support.Bits;

/** Decides which dated and conditional qualifications hold at a moment. */
final class Qualifier {
    private final Hall hall;
    private final Timeline timeline;
    private final long[] taken;
    private final BitSet holding = new BitSet();

    /** The {@code taken} units are held although the timeline does not show it. */
    Qualifier(Hall hall, Timeline timeline, long[] taken) {
        this.hall = hall;
        this.timeline = timeline;
        this.taken = taken;
    }

    /** The demand's qualifications that hold for an attempt; the set is reused. */
    BitSet holding(Demand demand, Attempt attempt) {
        holding.clear();
        for (int index : demand.qualifications) {
            Qualification row = hall.table.scenario.qualifications().get(index);
            if (row.valid().start() <= attempt.time
                    && attempt.time < row.valid().end()
                    && conditionHolds(row, attempt)) {
                holding.set(index);
            }
        }
        return holding;
    }

    private boolean conditionHolds(Qualification row, Attempt attempt) {
        return switch (row.when()) {
            case ALWAYS -> true;
            case DUE -> attempt.due != Time.NONE && (double) attempt.due - attempt.time <= row.threshold();
            case UTILIZATION -> busyEnough(row, attempt.node);
            case COST ->
                regularOnDuty(row, attempt.node)
                        .allMatch(unit -> held(unit, attempt.node)
                                || hall.rate(unit, timeline.epoch[attempt.node]) > row.threshold());
        };
    }

    private boolean busyEnough(Qualification row, int node) {
        int[] internal = regularOnDuty(row, node)
                .filter(unit -> !hall.layout.isSubcontractor(unit))
                .toArray();
        return Arrays.stream(internal).filter(unit -> held(unit, node)).count()
                >= row.threshold() * internal.length - 1e-9;
    }

    private IntStream regularOnDuty(Qualification row, int node) {
        return hall.layout.withSkill(row.skill(), -1).stream()
                .flatMapToInt(team -> IntStream.range(team.firstUnit, team.firstUnit + team.size()))
                .filter(unit -> hall.roster.onDuty(timeline.epoch[node], unit));
    }

    private boolean held(int unit, int node) {
        return Bits.has(taken, 0, unit) || Bits.has(timeline.rows, node * timeline.stride, unit);
    }

    /** Takes out of the set those qualifications that the crew relies on and that end before it leaves. */
    boolean dropExpiring(CrewMatcher crew, int end) {
        boolean dropped = false;
        for (int member = 0; member < crew.size; member++) {
            int row = crew.roles[member].qualification();
            if (row >= 0
                    && holding.get(row)
                    && hall.table.scenario.qualifications().get(row).valid().end() < end) {
                holding.clear(row);
                dropped = true;
            }
        }
        return dropped;
    }
}
