package org.sbop.project.conversion;

import java.math.BigInteger;
import java.time.LocalDateTime;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mpxj.Availability;
import org.mpxj.CostRateTableEntry;
import org.mpxj.Rate;
import org.mpxj.Resource;
import org.mpxj.common.NumberHelper;
import org.mpxj.common.RateHelper;
import org.sbop.api.model.Span;
import org.sbop.api.model.Spans;
import org.sbop.api.model.Time;

/** A work resource. Where tasks take only a share of it, each of its units in the scenario is such a share. */
final class WorkResource {
    /** In percent. */
    static final int FINEST = 5;
    /** Microsoft Project writes the end of 2049 for "no end". */
    private static final long OPEN_END = ProjectClock.of(LocalDateTime.of(2049, 12, 31, 0, 0), 0);

    final Resource resource;
    final String id;
    final WorkTime own;
    /** The calendars of its tasks that ignore its own. */
    final Set<WorkTime> imposed = new LinkedHashSet<>();

    boolean ownIsUsed;
    private final int most;
    private int grain = 100;
    private int largestLoad;

    WorkResource(Resource resource, String id, WorkTime own) {
        this.resource = resource;
        this.id = id;
        this.own = own;
        most = resource.getAvailability().stream()
                .mapToInt(WorkResource::percent)
                .max()
                .orElse(100);
        resource.getAvailability().forEach(period -> divide(percent(period)));
    }

    private static int percent(Availability period) {
        return rounded(NumberHelper.getDouble(period.getUnits()));
    }

    static int rounded(double percent) {
        return percent > 0 ? FINEST * (int) Math.max(1, Math.round(Math.min(1e8, percent) / FINEST)) : 0;
    }

    void load(int percent) {
        divide(percent);
        largestLoad = Math.max(largestLoad, percent);
    }

    private void divide(int percent) {
        grain = BigInteger.valueOf(grain).gcd(BigInteger.valueOf(percent)).intValue();
    }

    int units(int percent) {
        return percent / grain;
    }

    /** Its calendar in the scenario. */
    WorkTime time() {
        if (ownIsUsed || imposed.isEmpty()) {
            return own;
        }
        return imposed.size() == 1 ? imposed.iterator().next() : WorkTime.ALWAYS;
    }

    /** Returns whether all its units are there for good. */
    boolean write(ScenarioRows rows, Calendars calendars, Notes notes, long start) {
        if (time().isEmpty()) {
            notes.add("Resources whose calendar has no working time are left out", id);
            return false;
        }
        int count = units(Math.max(grain, Math.max(most, largestLoad)));
        if (count > 100_000) {
            throw notes.fault("'" + id + "' has or is assigned with more than 100,000 units.", "Correct its units.");
        }
        if (largestLoad > most) {
            notes.add("Resources that one task needs more of than there is get that many units", id);
        }
        if (grain < 100) {
            notes.add(
                    "Resources that work in shares have a unit for each share, at that share of the rate",
                    id + ", " + grain + "%");
        }
        ScenarioRows.Row row = rows.row("resource '" + id + "'").text("id", id).number("count", count);
        if (!time().equals(WorkTime.ALWAYS)) {
            row.text("calendar", calendars.written(time()));
        }
        addRates(row, notes, start);
        rows.add("resources", row);
        boolean steady = true;
        for (int unit = 1; unit <= count && !resource.getAvailability().isEmpty() && most > 0; unit++) {
            steady &= addAbsences(rows, unit, start);
        }
        return steady;
    }

    private void addRates(ScenarioRows.Row row, Notes notes, long start) {
        List<CostRateTableEntry> table = resource.getCostRateTable(0).stream()
                .filter(entry -> ProjectClock.of(entry.getEndDate(), ProjectClock.FUTURE) > start)
                .toList();
        if (table.isEmpty()) {
            return;
        }
        double rate = hourly(table.get(0).getStandardRate());
        if (rate != 0) {
            row.number("rate", rate);
        }
        if (hourly(table.get(0).getOvertimeRate()) != 0 && !LeafTask.isPrimavera(resource.getParentFile())) {
            row.number("overtime_rate", hourly(table.get(0).getOvertimeRate()));
        }
        if (table.stream().anyMatch(entry -> hourly(entry.getStandardRate()) != rate)) {
            notes.add("Later changes of rates are left out", id);
        }
        if (table.stream().anyMatch(entry -> NumberHelper.getDouble(entry.getCostPerUse()) != 0)) {
            notes.add("Costs per use are left out", id);
        }
        if (rate != 0 && largestLoad > 0) {
            notes.add("The file puts no price on time, so optimize for makespan or tardiness, or add penalties");
        }
    }

    private double hourly(@Nullable Rate rate) {
        return rate == null
                ? 0
                : RateHelper.convertToHours(resource.getParentFile().getProjectProperties(), rate) * grain / 100;
    }

    /** Returns whether the unit has none. */
    private boolean addAbsences(ScenarioRows rows, int unit, long start) {
        List<Span> there = resource.getAvailability().stream()
                .filter(period -> percent(period) >= Math.min(most, unit * grain))
                .map(period -> {
                    long end = ProjectClock.of(period.getRange().getEnd(), ProjectClock.FUTURE);
                    // A period ends with its last minute.
                    return new Span(
                            since(start, ProjectClock.of(period.getRange().getStart(), ProjectClock.PAST)),
                            since(
                                    start,
                                    end >= OPEN_END
                                            ? ProjectClock.FUTURE
                                            : end + (end % Time.HOUR >= 59 * 60 ? 60 - end % 60 : 0)));
                })
                .toList();
        List<Span> away = Spans.minus(List.of(new Span(0, Time.HORIZON)), there);
        away.forEach(span -> rows.add(
                "absences",
                rows.row("resource '" + id + "'")
                        .text("who", id + "#" + unit)
                        .time("from", start + span.start())
                        .time("to", start + span.end())));
        return away.isEmpty();
    }

    private static int since(long start, long time) {
        return (int) Math.max(0, Math.min(Time.HORIZON, time - start));
    }
}
