package org.sbop.exact.problem;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Network;
import org.sbop.api.model.Pin;
import org.sbop.api.model.Qualification;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Simulation;
import org.sbop.api.plan.Simulator;
import org.sbop.api.plan.Workforce;
import org.sbop.api.run.Run;

/** A scenario with one workforce and one aim, ready to be modelled in whole or in part. Times are seconds. Immutable. */
public final class Problem {
    private static final int SPARE_TIME = 14 * Time.DAY;

    public final Network network;
    public final Scenario scenario;
    public final ModelledObjective aim;
    public final Workforce workforce;
    public final UnitGroups staff;
    public final List<DueDate> dueDates;

    /** Whether anybody is ever off duty. */
    public final boolean calendars;

    /** No model looks past this. Without calendars, some optimal plan ends by then. */
    public final int until;

    /** The longest time that divides every date and duration. Some optimal plan starts all tasks on its multiples. */
    public final int tick;

    /** Whether a task's mode always settles which groups do the work. */
    public final boolean rigid;

    /** The tasks that are done or under way, as the engine has them. */
    public final List<Schedule.Entry> begun;

    /** Sentences that each name plans which the models leave out. Bounds hold only if there are none. */
    public final List<String> restrictions;

    private final List<List<Way>> ways;
    private final int[] tails;

    /** Takes the work under way and its horizon from {@code known}, which is any outcome with this workforce. */
    public Problem(
            String strategy,
            Simulator simulator,
            Network network,
            ModelledObjective aim,
            Workforce workforce,
            Outcome known) {
        Restrictions.requireModelled(strategy, network);
        this.network = network;
        this.aim = aim;
        this.workforce = workforce;
        scenario = network.scenario();
        if (!known.complete() && !scenario.progress().isEmpty()) {
            throw new BadInputException(
                    "--strategy",
                    "The strategy '" + strategy + "' takes the work under way from a complete plan, and has none.",
                    "Use another strategy.");
        }
        begun = scenario.progress().isEmpty()
                ? List.of()
                : known.schedule().entries().stream()
                        .filter(entry ->
                                isBegun(network.find(entry.task()).orElseThrow().index()))
                        .toList();
        dueDates = aim == ModelledObjective.TARDINESS || aim == ModelledObjective.COST
                ? DueDate.allOf(network)
                : List.of();
        calendars = !scenario.absences().isEmpty()
                || !workforce.off().isEmpty()
                || scenario.resources().stream().anyMatch(resource -> resource.calendar() != null);
        int horizon = horizon(known);
        staff = new UnitGroups(scenario, simulator.roster(scenario, workforce, horizon), aim == ModelledObjective.COST);
        Ways lister = new Ways(network, staff, horizon);
        ways = network.tasks().stream().map(lister::of).toList();
        tails = AlternativeFacts.tails(this);
        tick = Math.max(1, dates(horizon).reduce(0, Problem::gcd));
        until = floor(horizon);
        rigid = scenario.qualifications().isEmpty() && ways.stream().allMatch(Problem::settledByMode);
        restrictions = Restrictions.of(this, lister.cutShort);
        Restrictions.requireWays(strategy, this);
    }

    /** The problem of a run, with the workforce of its best plan. */
    public static Problem of(String strategy, int mostTasks, Simulator simulator, Run run, Simulation simulation) {
        ModelledObjective aim = ModelledObjective.named(run.objective(), strategy);
        Restrictions.requireSize(strategy, run.network().size(), mostTasks, "activities");
        Plan best = run.best().plan().copy();
        Outcome outcome = simulation.run(best);
        Problem problem = new Problem(strategy, simulator, run.network(), aim, best.workforce(), outcome);
        if (run.previous().isEmpty() && outcome.complete() && !aim.agreesWith(run.goal(), problem, outcome)) {
            throw ModelledObjective.refusal(
                    strategy, "the plug-in that has taken the place of '" + run.objective() + "'");
        }
        return problem;
    }

    private static boolean settledByMode(List<Way> options) {
        return options.stream().allMatch(Way::rigid)
                && options.stream().mapToInt(Way::mode).distinct().count() == options.size();
    }

    private int horizon(Outcome known) {
        long opening = IntStream.concat(openings(), begun.stream().mapToInt(Schedule.Entry::end))
                .max()
                .orElse(0);
        double slowest = Stream.concat(
                        scenario.resources().stream().flatMap(resource -> resource.skills().values().stream()),
                        scenario.qualifications().stream().map(Qualification::level))
                .reduce(1.0, Math::min);
        long work = 0;
        for (Task task : network.tasks()) {
            int longest = task.activity().modes().stream()
                    .mapToInt(Mode::duration)
                    .max()
                    .orElse(0);
            work += (long) Math.ceil(longest / slowest)
                    + IntStream.of(network.lags(task.index())).max().orElse(0);
        }
        long reached = known.complete() ? known.end() : opening + (calendars ? 2 * work : 0);
        long horizon = calendars
                ? Math.max(opening, reached) + 2 * Math.max(0, reached - scenario.now()) + SPARE_TIME
                : Math.max(reached, opening + work);
        return (int) Math.min(Time.HORIZON, horizon + 1);
    }

    private IntStream openings() {
        return Stream.of(
                        IntStream.of(scenario.now()),
                        network.tasks().stream().mapToInt(Task::release),
                        scenario.supplies().stream().mapToInt(supply -> Math.max(0, supply.at())),
                        scenario.pins().stream().mapToInt(Pin::start).filter(start -> start != Time.NONE))
                .flatMapToInt(times -> times);
    }

    private IntStream dates(int horizon) {
        return Stream.of(
                        openings(),
                        begun.stream().flatMapToInt(entry -> IntStream.of(entry.start(), entry.end())),
                        dueDates.stream().mapToInt(DueDate::due),
                        ways.stream().flatMap(List::stream).mapToInt(Way::work),
                        IntStream.range(0, size()).flatMap(task -> IntStream.of(network.lags(task))),
                        staff.groups.stream()
                                .flatMap(group -> group.units.get(0).duties().stream())
                                .flatMapToInt(duty -> IntStream.of(duty.start(), duty.end()))
                                .filter(time -> time < horizon))
                .flatMapToInt(times -> times);
    }

    private static int gcd(int left, int right) {
        return right == 0 ? Math.abs(left) : gcd(right, left % right);
    }

    public int size() {
        return network.size();
    }

    public List<Way> ways(int task) {
        return ways.get(task);
    }

    /** The least time from the task's start to its order's end. */
    public int tail(int task) {
        return tails[task];
    }

    public boolean isBegun(int task) {
        return network.progress(task).isPresent();
    }

    /** Or {@link Time#NONE}. */
    public int pinnedStart(int task) {
        return network.pin(task).map(Pin::start).orElse(Time.NONE);
    }

    int floor(int time) {
        return Math.floorDiv(time, tick) * tick;
    }

    public long ticks(int time) {
        return Math.floorDiv(time, tick);
    }
}
