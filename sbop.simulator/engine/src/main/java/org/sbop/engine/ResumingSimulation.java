package org.sbop.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Feature;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Task;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.HardLimit;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Realization;
import org.sbop.api.plan.Simulation;
import org.sbop.api.plan.Workforce;
import org.sbop.api.rule.ModeSelector;
import org.sbop.api.rule.Named;
import org.sbop.engine.booking.RunState;
import org.sbop.engine.booking.Trace;
import org.sbop.engine.constraint.Constraints;
import org.sbop.engine.crew.Hall;
import org.sbop.engine.dispatch.Dispatcher;
import org.sbop.engine.dispatch.Ranking;
import org.sbop.engine.feasibility.EarliestEnds;
import org.sbop.engine.feasibility.Repair;
import org.sbop.engine.outcome.RunOutcome;
import org.sbop.engine.placement.Cutoff;
import org.sbop.engine.placement.GridBoard;
import org.sbop.engine.placement.Justifier;
import org.sbop.engine.placement.Placer;
import org.sbop.engine.support.PluginCalls;
import org.sbop.engine.tasks.Decisions;
import org.sbop.engine.tasks.TaskTable;

/** One thread's simulation of a network. It compiles the hall for each new workforce, and knows which run it can resume. */
final class ResumingSimulation implements Simulation {
    private static final Set<Feature> RESUMABLE = EnumSet.range(Feature.SHIFTS, Feature.PINNED_STARTS);

    private final TaskTable table;
    private final List<Named<HardLimit.Check>> limits;
    private final Shortcuts shortcuts;
    private final boolean resumes;
    private final @Nullable CrossCheck check;
    private final Realization realization;
    private final Trace trace;
    private @Nullable Compiled compiled;
    private @Nullable Hall asked;
    private @Nullable Decisions trial;

    /** The method of the last run, if it can be resumed. */
    private Plan.@Nullable Method resumable;

    /** A hall with the parts that have been needed so far. */
    private static final class Compiled {
        final RunState state;
        final Constraints constraints;
        final RunOutcome outcome;
        final int tick;
        final boolean cutsOff;

        @Nullable
        Placer placer;

        @Nullable
        Dispatcher dispatcher;

        @Nullable
        Justifier justifier;

        Compiled(RunState state, List<Named<HardLimit.Check>> limits, Shortcuts shortcuts) {
            this.state = state;
            constraints = new Constraints(state, limits);
            outcome = new RunOutcome(state, constraints);
            tick = shortcuts == Shortcuts.NONE ? 0 : GridBoard.tickFor(state.hall);
            cutsOff = shortcuts != Shortcuts.NONE && Cutoff.suits(state.hall);
        }
    }

    ResumingSimulation(
            TaskTable table, Realization realization, List<Named<HardLimit.Check>> limits, Shortcuts shortcuts) {
        this.limits = List.copyOf(limits);
        this.shortcuts = shortcuts;
        resumes = shortcuts != Shortcuts.NONE && RESUMABLE.containsAll(table.network.features());
        check = shortcuts == Shortcuts.CHECKED
                ? new CrossCheck(new ResumingSimulation(table, realization, limits, Shortcuts.NONE))
                : null;
        this.table = table;
        this.realization = realization;
        trace = new Trace(new Decisions(table));
    }

    @Override
    public Outcome run(Plan plan) {
        return simulate(plan, null, 0);
    }

    @Override
    public Outcome run(Plan plan, Goal goal, double cutoff) {
        return simulate(plan, cutoff == Double.POSITIVE_INFINITY ? null : goal, cutoff);
    }

    private Outcome simulate(Plan plan, @Nullable Goal goal, double cutoff) {
        Compiled current = compiledFor(plan);
        boolean resume = resumes && resumable == plan.method();
        // A run that throws leaves nothing to resume.
        resumable = null;
        trace.decisions.update(plan);
        simulate(current, plan, resume, null, current.cutsOff ? goal : null, cutoff);
        if (current.outcome.missesPins()) {
            simulate(current, plan, false, current.state.anchors.deadlines(trace.decisions), null, 0);
        } else if (trace.stuck < 0) {
            resumable = plan.method();
        }
        if (check != null) {
            check.compare(plan, current.outcome, goal, cutoff);
        }
        return current.outcome;
    }

    private void simulate(
            Compiled current,
            Plan plan,
            boolean resume,
            int @Nullable [] deadlines,
            @Nullable Goal goal,
            double cutoff) {
        if (plan.method() == Plan.Method.PLACEMENT) {
            if (current.placer == null) {
                current.placer = new Placer(current.state, current.constraints, current.tick);
            }
            current.placer.run(plan, resume, deadlines, goal, cutoff);
            current.outcome.renew(current.placer);
            return;
        }
        boolean sameRules = current.dispatcher != null && current.dispatcher.ranking.named.equals(plan.rules());
        if (current.dispatcher == null || !sameRules) {
            current.dispatcher = new Dispatcher(current.state, current.constraints, plan.rules());
        }
        current.dispatcher.run(plan, resume && sameRules, deadlines);
        current.outcome.renew(null);
    }

    private Compiled compiledFor(Plan plan) {
        if (!plan.network().equals(table.network)) {
            throw new IllegalArgumentException("The plan is for another network than this simulation.");
        }
        if (compiled == null || !compiled.state.hall.suits(plan)) {
            resumable = null;
            compiled = new Compiled(
                    new RunState(
                            new Hall(table, realization, plan.workforce(), plan.selector(), plan.qualifications()),
                            trace),
                    limits,
                    shortcuts);
        }
        return compiled;
    }

    @Override
    public void forget() {
        resumable = null;
    }

    @Override
    public void justify(Plan plan, boolean keepOrderEnds) {
        Plan before = check == null ? plan : plan.copy();
        justifier().justify(plan.sequence(), keepOrderEnds);
        if (check != null) {
            check.compareJustified(before, keepOrderEnds, plan);
        }
    }

    @Override
    public void sequenceByStart(Plan plan) {
        if (plan.method() == Plan.Method.DISPATCHING) {
            // A dispatched plan's sequence need not follow precedence, and ties in time must.
            int[] rank = new int[table.size];
            IntStream.range(0, table.size).forEach(position -> rank[plan.sequence()[position]] = position);
            plan.sequenceBy(task -> rank[task]);
        }
        justifier().sequenceByStart(plan.sequence());
    }

    private Justifier justifier() {
        if (compiled == null || !trace.complete) {
            throw new IllegalStateException("The last run must be a complete one.");
        }
        if (compiled.justifier == null) {
            compiled.justifier = new Justifier(compiled.state, compiled.tick);
        }
        return compiled.justifier;
    }

    @Override
    public void sequenceByRules(Plan plan) {
        Ranking ranking = new Ranking(compiledFor(plan).state, plan.rules());
        if (ranking.dynamic) {
            Plan.Method method = plan.method();
            plan.setMethod(Plan.Method.DISPATCHING);
            if (run(plan).complete()) {
                sequenceByStart(plan);
            }
            plan.setMethod(method);
        } else {
            forget();
            trace.decisions.update(plan);
            ranking.sort(plan);
        }
    }

    @Override
    public int[] usableModes(int task, Workforce workforce) {
        return hallFor(workforce).probe().usableModes(task);
    }

    @SuppressWarnings("ReferenceEquality") // the usual case, and far cheaper than comparing
    private Hall hallFor(Workforce workforce) {
        if (asked == null || (asked.workforce != workforce && !asked.workforce.equals(workforce))) {
            asked = Hall.of(table, workforce);
        }
        return asked;
    }

    @Override
    public void selectModes(Plan plan, Named<ModeSelector> selector) {
        IdentityHashMap<Mode, Double> keys = new IdentityHashMap<>();
        for (Task task : table.network.tasks()) {
            Activity activity = task.activity();
            ToDoubleFunction<Integer> key = index -> keys.computeIfAbsent(
                    activity.modes().get(index),
                    mode -> PluginCalls.key(
                            "mode selector", selector, task, service -> service.key(table.scenario, activity, mode)));
            Arrays.stream(usableModes(task.index(), plan.workforce()))
                    .boxed()
                    .min(Comparator.comparingDouble(key))
                    .ifPresent(mode -> plan.modes()[task.index()] = mode);
        }
    }

    @Override
    public boolean repair(Plan plan, RandomGenerator random) {
        return new Repair(hallFor(plan.workforce()), trial(), plan).run(random);
    }

    @Override
    public double overdraft(Plan plan) {
        trial().updateModesAndAlternatives(plan);
        return (double) trial().overdraft();
    }

    private Decisions trial() {
        if (trial == null) {
            trial = new Decisions(table);
        }
        return trial;
    }

    @Override
    public int[] earliestOrderEnds(Workforce workforce) {
        return new EarliestEnds(hallFor(workforce)).byOrder();
    }
}
