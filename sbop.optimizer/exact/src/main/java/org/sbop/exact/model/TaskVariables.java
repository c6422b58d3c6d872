package org.sbop.exact.model;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.Constraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Span;
import org.sbop.api.model.Time;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Role;
import org.sbop.exact.problem.Scope;
import org.sbop.exact.problem.Slot;
import org.sbop.exact.problem.TimeSet;
import org.sbop.exact.problem.Way;

/** The variables of one task that is not fixed. Times in the model are ticks. */
public final class TaskVariables {
    /** One way, with how many units the crew takes for each role; all 0 unless the way is taken. */
    public record Option(Way way, Literal taken, Map<Role, LinearArgument> units) {}

    public final int task;
    final Literal runs;
    public final boolean certain;
    public final List<Option> options = new ArrayList<>();
    final IntVar start;
    public final LinearArgument end;

    private final CpModel cp;
    private final Problem problem;
    private final LinearArgument length;
    private final @Nullable Slot hint;
    private final boolean keepsCrew;
    private @Nullable IntervalVar interval;

    TaskVariables(CpModel cp, Problem problem, Scope scope, int task, boolean hinted) {
        this.cp = cp;
        this.problem = problem;
        this.task = task;
        Scope.Freedom freedom = scope.freedom(task);
        keepsCrew = freedom == Scope.Freedom.SLIDING || freedom == Scope.Freedom.FOLLOWING;
        hint = hinted || keepsCrew ? scope.known.find(task) : null;
        certain = keepsCrew
                || problem.network.task(task).activity().makes() == null
                || problem.network.pin(task).isPresent();
        runs = certain ? cp.trueLiteral() : flag(hinted, hint != null);
        List<Way> ways = new ArrayList<>();
        List<Map<Integer, List<TimeSet.Fit>>> fits = new ArrayList<>();
        for (Way way : problem.ways(task)) {
            Map<Integer, List<TimeSet.Fit>> byLength = keepsCrew && !isHinted(way) ? Map.of() : fits(way, scope);
            if (!byLength.isEmpty()) {
                ways.add(way);
                fits.add(byLength);
            }
        }
        for (Way way : ways) {
            Literal taken = ways.size() == 1 ? runs : flag(hinted, isHinted(way));
            options.add(new Option(way, taken, crew(way, taken, hinted)));
        }
        if (ways.size() != 1) {
            cp.addEquality(LinearExpr.sum(options.stream().map(Option::taken).toArray(Literal[]::new)), runs);
        }
        start = ways.isEmpty()
                ? cp.newIntVar(0, 0, "")
                : cp.newIntVarFromDomain(starts(fits.stream().flatMap(map -> map.values().stream())), "");
        long[] lengths = fits.stream()
                .flatMap(map -> map.keySet().stream())
                .mapToLong(problem::ticks)
                .distinct()
                .toArray();
        if (lengths.length <= 1) {
            length = LinearExpr.constant(lengths.length == 0 ? 0 : lengths[0]);
            end = LinearExpr.affine(start, 1, length.build().getOffset());
        } else {
            length = cp.newIntVarFromDomain(Domain.fromValues(lengths), "");
            end = cp.newIntVar(problem.ticks(scope.from(task)), problem.ticks(scope.to(task)), "");
            constrain(cp.addEquality(LinearExpr.newBuilder().add(start).add(length), end), runs);
        }
        if (fits.size() > 1 || lengths.length > 1) {
            tieTimesToWays(fits);
        }
        if (hinted && hint != null && !ways.isEmpty()) {
            cp.addHint(start, problem.ticks(hint.start()));
            if (end instanceof IntVar open && length instanceof IntVar size) {
                cp.addHint(open, problem.ticks(hint.end()));
                cp.addHint(size, problem.ticks(hint.end() - hint.start()));
            }
        }
    }

    private boolean isHinted(Way way) {
        return hint != null && way.describes(hint);
    }

    private BoolVar flag(boolean hinted, boolean value) {
        BoolVar flag = cp.newBoolVar("");
        if (hinted) {
            cp.addHint(flag, value ? 1 : 0);
        }
        return flag;
    }

    /** Makes the constraint hold only if the literal does. */
    void constrain(Constraint constraint, Literal condition) {
        if (!certain || condition.getIndex() != runs.getIndex()) {
            constraint.onlyEnforceIf(condition);
        }
    }

    /** The possible starts, by the time that the task then takes. */
    private Map<Integer, List<TimeSet.Fit>> fits(Way way, Scope scope) {
        int from = scope.from(task);
        int to = scope.to(task);
        if (scope.freedom(task) == Scope.Freedom.LATER) {
            return Map.of(0, List.of(new TimeSet.Fit(0, 0, 0)));
        }
        boolean mayPause = problem.network.task(task).activity().interrupt() != Activity.Interrupt.NEVER;
        List<TimeSet.Fit> all = way.work() == 0
                ? List.of(new TimeSet.Fit(from, to, 0))
                : way.hours().within(from, to).fits(way.work(), problem.tick, mayPause);
        int pin = problem.pinnedStart(task);
        Map<Integer, List<TimeSet.Fit>> byLength = new TreeMap<>();
        for (TimeSet.Fit fit : all) {
            TimeSet.Fit kept = pin == Time.NONE
                    ? fit
                    : new TimeSet.Fit(Math.max(fit.first(), pin), Math.min(fit.last(), pin), fit.elapsed());
            if (kept.first() <= kept.last()) {
                byLength.computeIfAbsent(fit.elapsed(), key -> new ArrayList<>())
                        .add(kept);
            }
        }
        return byLength;
    }

    private Domain starts(Stream<List<TimeSet.Fit>> fits) {
        return Domain.fromFlatIntervals(
                TimeSet.of(fits.flatMap(List::stream).map(fit -> new Span(fit.first(), fit.last() + problem.tick)))
                        .all()
                        .stream()
                        .flatMapToLong(
                                span -> LongStream.of(problem.ticks(span.start()), problem.ticks(span.end()) - 1))
                        .toArray());
    }

    private void tieTimesToWays(List<Map<Integer, List<TimeSet.Fit>>> fits) {
        LinearExprBuilder elapsed = LinearExpr.newBuilder();
        for (int index = 0; index < fits.size(); index++) {
            Literal taken = options.get(index).taken();
            boolean oneLength = fits.get(index).size() == 1;
            LinearExprBuilder cases = LinearExpr.newBuilder();
            fits.get(index).forEach((seconds, starts) -> {
                Literal lasts = oneLength ? taken : cp.newBoolVar("");
                cases.add(lasts);
                elapsed.addTerm(lasts, problem.ticks(seconds));
                if (problem.calendars || end instanceof LinearExpr) {
                    constrain(cp.addLinearExpressionInDomain(start, starts(Stream.of(starts))), lasts);
                }
            });
            if (!oneLength) {
                cp.addEquality(cases, taken);
            }
        }
        constrain(cp.addEquality(length, elapsed), runs);
    }

    private Map<Role, LinearArgument> crew(Way way, Literal taken, boolean hinted) {
        Map<Role, LinearArgument> units = new LinkedHashMap<>();
        for (Way.Need need : way.needs()) {
            if (need.roles().size() == 1) {
                units.put(need.roles().get(0), LinearExpr.term(taken, need.count()));
            } else if (keepsCrew && hint != null) {
                need.roles().stream()
                        .filter(role -> hint.units(role) > 0)
                        .forEach(role -> units.put(role, LinearExpr.term(taken, hint.units(role))));
            } else {
                LinearExprBuilder filled = LinearExpr.newBuilder();
                for (Role role : need.roles()) {
                    IntVar count =
                            cp.newIntVar(0, Math.min(need.count(), role.group().size()), "");
                    if (hinted) {
                        cp.addHint(count, hint != null && isHinted(way) ? hint.units(role) : 0);
                    }
                    units.put(role, count);
                    filled.add(count);
                }
                cp.addEquality(filled, LinearExpr.term(taken, need.count()));
            }
        }
        for (List<Role> must : keepsCrew ? List.<List<Role>>of() : way.musts()) {
            cp.addGreaterOrEqual(LinearExpr.sum(must.stream().map(units::get).toArray(LinearArgument[]::new)), taken);
        }
        return units;
    }

    IntervalVar interval() {
        if (interval == null) {
            interval = certain
                    ? cp.newIntervalVar(start, length, end, "")
                    : cp.newOptionalIntervalVar(start, length, end, runs, "");
        }
        return interval;
    }

    /** Its slot in a solution, if it runs. */
    @Nullable
    Slot slot(ToLongFunction<LinearArgument> solution) {
        for (Option option : options) {
            if (solution.applyAsLong(option.taken()) == 1) {
                int from = (int) solution.applyAsLong(start) * problem.tick;
                int to = (int) solution.applyAsLong(end) * problem.tick;
                List<Slot.Booking> crew = new ArrayList<>();
                option.units().forEach((role, count) -> {
                    if (solution.applyAsLong(count) > 0) {
                        crew.add(new Slot.Booking(role, (int) solution.applyAsLong(count), from, to));
                    }
                });
                return new Slot(
                        option.way().mode(),
                        from,
                        to,
                        crew,
                        option.way().hours().within(from, to).all());
            }
        }
        return null;
    }
}
