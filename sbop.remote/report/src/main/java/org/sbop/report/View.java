package org.sbop.report;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Span;
import org.sbop.api.plan.Levels;
import org.sbop.api.result.Explanation;
import org.sbop.api.result.Risk;
import org.sbop.api.result.Search;

/**
 * Everything that the browser shows, written as JSON; {@code web/view.js} describes each field. Times are seconds since
 * the scenario's start, rows refer to each other by position, and what is null is left out.
 */
record View(
        int version,
        String name,
        Clock clock,
        int end,
        int now,
        List<OrderRow> orders,
        List<Milestone> milestones,
        List<ActivityRow> activities,
        List<UnitRow> units,
        List<List<Duty>> rosters,
        List<Duty> hallShifts,
        List<Hold> holds,
        List<Load> loads,
        List<Use> utilization,
        List<Budget> budgets,
        Map<String, Double> kpis,
        @Nullable Map<String, Double> cost,
        List<String> advice,
        List<Change> changes,
        List<String> notes,
        @Nullable RiskSummary risk,
        @Nullable List<MoveRow> moves,
        @Nullable SearchSummary search,
        @Nullable Front front) {
    static final int VERSION = 1;

    record Clock(boolean periods, String zone, long epoch, List<Offset> offsets) {}

    record Offset(int from, int seconds) {}

    record OrderRow(
            String id,
            List<String> products,
            int release,
            int start,
            int end,
            @Nullable Integer due,
            double penalty,
            double bonus,
            Risk.@Nullable OrderRisk risk,
            @Nullable List<Link> chain) {}

    record Link(int activity, List<Wait> waits) {}

    record Wait(int start, int end, String text) {
        static List<Wait> of(Explanation.Link link) {
            return link.waits().stream()
                    .map(wait -> new Wait(wait.span().start(), wait.span().end(), wait.text()))
                    .toList();
        }
    }

    record Milestone(String label, int end, int due) {}

    record ActivityRow(
            int order,
            String name,
            @Nullable String item,
            int mode,
            int modes,
            int duration,
            int start,
            int end,
            @Nullable Integer due,
            @Nullable String state,
            List<Work> work,
            @Nullable List<Wait> waits) {}

    record Work(int start, int end, Map<String, List<Integer>> crew) {}

    record UnitRow(String name, String group, boolean subcontractor, int roster) {}

    record Duty(int start, int end, Shift.Kind kind) {}

    record Hold(int order, int unit, int start, int end) {}

    record Curve(List<Integer> times, List<Integer> levels) {}

    record Load(
            String name,
            String resource,
            Curve working,
            Curve leased,
            Curve capacity,
            @Nullable Curve before) {}

    record Use(String resource, int count, double worked, double onDuty, double leased) {}

    record Budget(String name, long used, int limit) {}

    record Change(String subject, String text, List<Span> spans) {}

    record RiskSummary(
            int replications,
            double meanCost,
            @Nullable Double costLow,
            @Nullable Double costHigh) {}

    record MoveRow(
            String label,
            @Nullable Integer activity,
            @Nullable Integer from,
            @Nullable Integer to,
            boolean modeChanged,
            boolean crewChanged) {}

    record SearchSummary(
            String strategy,
            String objective,
            String seed,
            Worth best,
            @Nullable Double bound,
            long evaluations,
            double seconds,
            Search.Stop stop,
            List<Cycle> cycles,
            List<Contribution> contributions) {}

    /**
     * A value as people read it, with lateness apart.
     *
     * @param hoursLate null unless the objective puts due dates first
     */
    record Worth(@Nullable Double hoursLate, @Nullable Double objective) {
        static Worth of(double value, @Nullable Levels levels) {
            return levels == null
                    ? new Worth(null, Values.finite(value))
                    : new Worth(levels.hoursLate(), Values.finite(levels.objective()));
        }
    }

    record Contribution(String strategy, int improvements, Worth gain, List<Turn> turns) {}

    record Turn(String situation, long from, long to, int improvements, Worth gain) {}

    record Front(List<String> objectives, List<Point> points) {}

    record Point(List<Worth> values, long late, double cost, int end) {}

    record Cycle(int number, Worth best, Map<String, Double> measures) {}
}
