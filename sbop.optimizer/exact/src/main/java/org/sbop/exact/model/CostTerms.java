package org.sbop.exact.model;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sbop.api.model.Costs;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Span;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;
import org.sbop.exact.problem.DueDate;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.TimeSet;
import org.sbop.exact.problem.UnitGroup;

/** TC(x), in the scenario's currency. What fixed tasks cost is left out, unless they have begun. */
public final class CostTerms {
    /** The admin term takes one variable for each tick in which work can be done. */
    private static final int MOST_ADMIN_TICKS = 3000;

    private final Model model;
    private final CpModel cp;
    private final Problem problem;
    private final Costs costs;
    private final double hoursPerTick;
    private final Sum sum = new Sum();

    public CostTerms(Model model) {
        this.model = model;
        cp = model.cp;
        problem = model.problem;
        costs = problem.scenario.costs();
        hoursPerTick = (double) problem.tick / Time.HOUR;
    }

    Sum total() {
        for (TaskVariables job : model.timed) {
            job.options.forEach(option -> addLabour(job, option));
        }
        problem.begun.forEach(this::addBegun);
        addHolds();
        addIdle();
        if (costs.adminRate() != 0 && coversAdmin()) {
            addAdmin();
        }
        sum.add(model.makespan(), costs.overheadRate() * hoursPerTick);
        double periods = (double) problem.tick / costs.period();
        for (DueDate date : problem.dueDates) {
            if (date.bonus() != 0) {
                sum.add(model.lastEnd(date.first(), date.limit()), date.bonus() * periods);
                sum.add(-date.bonus() * periods * problem.ticks(date.due()));
            }
            if (date.penalty() != date.bonus()) {
                sum.add(TimeTerms.late(model, date), (date.penalty() - date.bonus()) * periods);
            }
        }
        return sum;
    }

    /** Otherwise the total is too low by the admin term. */
    public boolean coversAdmin() {
        return costs.adminRate() == 0 || problem.ticks(workable().length()) <= MOST_ADMIN_TICKS;
    }

    private void addLabour(TaskVariables job, TaskVariables.Option option) {
        long work = problem.ticks(option.way().work());
        Map<TimeSet, IntVar> ticksIn = new HashMap<>();
        option.units().forEach((role, units) -> {
            UnitGroup group = role.group();
            double regular = group.price(Shift.Kind.REGULAR);
            sum.add(units, regular * work * hoursPerTick);
            for (Shift.Kind kind : Shift.Kind.values()) {
                TimeSet dear = group.price(kind) == regular
                        ? TimeSet.between(0, 0)
                        : group.duty(kind)
                                .and(option.way().hours())
                                .within(model.scope.from(job.task), model.scope.to(job.task));
                if (!dear.isEmpty()) {
                    IntVar unitTicks = cp.newIntVar(0, work * group.size(), "");
                    cp.addMultiplicationEquality(
                            unitTicks, units, ticksIn.computeIfAbsent(dear, key -> overlap(job, dear)));
                    sum.add(unitTicks, (group.price(kind) - regular) * hoursPerTick);
                }
            }
        });
    }

    private IntVar overlap(TaskVariables job, TimeSet spans) {
        IntVar ticks = cp.newIntVar(0, problem.ticks(spans.length()), "");
        job.constrain(
                cp.addEquality(
                        LinearExpr.newBuilder().add(ticks).add(passed(job.start, spans)), passed(job.end, spans)),
                job.runs);
        return ticks;
    }

    /** The ticks of the spans that lie before a time. */
    private LinearArgument passed(LinearArgument time, TimeSet spans) {
        if (spans.equals(TimeSet.between(0, problem.until))) {
            return time;
        }
        IntVar passed = cp.newIntVar(0, problem.ticks(spans.length()), "");
        List<Literal> pieces = new ArrayList<>();
        long before = 0;
        long since = 0;
        for (Span span : spans.all()) {
            long from = problem.ticks(span.start());
            pieces.add(piece(time, since, from - 1, passed, LinearExpr.constant(before)));
            since = problem.ticks(span.end());
            pieces.add(piece(time, from, since - 1, passed, LinearExpr.affine(time, 1, before - from)));
            before += since - from;
        }
        pieces.add(piece(time, since, problem.ticks(problem.until), passed, LinearExpr.constant(before)));
        cp.addExactlyOne(pieces);
        return passed;
    }

    private Literal piece(LinearArgument time, long first, long last, IntVar result, LinearArgument value) {
        if (first > last) {
            return cp.falseLiteral();
        }
        BoolVar here = cp.newBoolVar("");
        cp.addLinearConstraint(time, first, last).onlyEnforceIf(here);
        cp.addEquality(result, value).onlyEnforceIf(here);
        return here;
    }

    private void addBegun(Schedule.Entry entry) {
        int order = problem.network.find(entry.task()).orElseThrow().orderIndex();
        for (Segment segment : entry.segments()) {
            for (String unit : segment.crew().units()) {
                problem.staff.groupOf(unit, order).ifPresent(group -> {
                    for (Shift.Kind kind : Shift.Kind.values()) {
                        int seconds = group.duty(kind)
                                .within(segment.start(), segment.end())
                                .length();
                        sum.add(group.price(kind) * seconds / Time.HOUR);
                    }
                });
            }
        }
    }

    private void addHolds() {
        for (int order = 0; order < problem.network.orderCount(); order++) {
            List<String> holds = problem.scenario.orders().get(order).holds();
            for (Resource resource : problem.scenario.resources()) {
                if (holds.contains(resource.id()) && model.plans(order)) {
                    double price = resource.rates().regular() - resource.rates().idle();
                    sum.add(model.stay(order), price * hoursPerTick);
                }
            }
        }
    }

    /** Everybody is paid the idle rate for all time on duty; the price of work makes up for it. */
    private void addIdle() {
        Map<TimeSet, Double> rates = new LinkedHashMap<>();
        problem.staff.groups.stream()
                .filter(group -> group.idleRate() != 0)
                .forEach(group ->
                        rates.merge(group.duty.within(0, problem.until), group.idleRate() * group.size(), Double::sum));
        rates.forEach((duty, rate) -> sum.add(passed(model.makespan(), duty), rate * hoursPerTick));
    }

    private TimeSet workable() {
        return TimeSet.of(model.timed.stream()
                .flatMap(job -> job.options.stream()
                        .filter(option -> option.way().work() > 0)
                        .flatMap(
                                option -> option
                                        .way()
                                        .hours()
                                        .within(model.scope.from(job.task), model.scope.to(job.task))
                                        .all()
                                        .stream())));
    }

    /** A tick is paid for unless it is declared quiet, and a quiet tick shuts out all who would work in it. */
    private void addAdmin() {
        TimeSet paid = TimeSet.of(Stream.concat(
                model.scope.fixedSlots().flatMap(slot -> slot.worked().stream()),
                problem.begun.stream()
                        .flatMap(entry -> entry.segments().stream())
                        .map(segment -> new Span(Math.max(0, segment.start()), segment.end()))));
        sum.add(costs.adminRate() * paid.length() / Time.HOUR);
        Map<TimeSet, List<Map.Entry<TaskVariables, Literal>>> byHours = new LinkedHashMap<>();
        for (TaskVariables job : model.timed) {
            job.options.stream()
                    .filter(option -> option.way().work() > 0)
                    .forEach(option -> byHours.computeIfAbsent(option.way().hours(), key -> new ArrayList<>())
                            .add(Map.entry(job, option.taken())));
        }
        Map<Integer, IntervalVar> quiet = new LinkedHashMap<>();
        LinearExprBuilder active = LinearExpr.newBuilder().add(problem.ticks(paid.length()) + 1);
        for (Span span : workable().all()) {
            for (int time = span.start(); time < span.end(); time += problem.tick) {
                if (!paid.meets(time, time + problem.tick)) {
                    BoolVar busy = cp.newBoolVar("");
                    quiet.put(time, cp.newOptionalFixedInterval(problem.ticks(time), 1, busy.not(), ""));
                    sum.add(busy, costs.adminRate() * hoursPerTick);
                    active.add(busy);
                }
            }
        }
        byHours.forEach((hours, workers) -> {
            CumulativeConstraint floor = cp.addCumulative(workers.size());
            workers.forEach(worker -> floor.addDemand(worker.getKey().interval(), worker.getValue()));
            quiet.forEach((time, interval) -> {
                if (hours.meets(time, time + problem.tick)) {
                    floor.addDemand(interval, workers.size());
                }
            });
        });
        boundByChains(active.build());
    }

    /** Implied: tasks that follow each other are not worked on at once. Without it the solver proves little. */
    private void boundByChains(LinearExpr active) {
        long most = problem.ticks(problem.until);
        IntVar total = cp.newIntVar(0, most + 1, "");
        cp.addEquality(total, active);
        Map<Integer, IntVar> chains = new HashMap<>();
        for (TaskVariables job : model.timed) {
            LinearExprBuilder work = LinearExpr.newBuilder();
            job.options.forEach(option ->
                    work.addTerm(option.taken(), problem.ticks(option.way().work())));
            IntVar chain = cp.newIntVar(0, most, "");
            cp.addGreaterOrEqual(chain, work);
            cp.addLessThan(chain, total);
            for (int before : problem.network.predecessors(job.task)) {
                IntVar earlier = chains.get(before);
                if (earlier != null) {
                    job.constrain(
                            cp.addGreaterOrEqual(
                                    chain, LinearExpr.newBuilder().add(earlier).add(work)),
                            job.runs);
                }
            }
            chains.put(job.task, chain);
        }
    }
}
