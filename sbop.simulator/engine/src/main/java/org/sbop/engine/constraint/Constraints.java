package org.sbop.engine.constraint;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Feature;
import org.sbop.api.model.Network;
import org.sbop.api.model.Time;
import org.sbop.api.plan.HardLimit;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.WaitCause;
import org.sbop.api.rule.Named;
import org.sbop.engine.booking.RunState;
import org.sbop.engine.calendar.Team;
import org.sbop.engine.support.UndoLog;

/** All constraints of one hall. Dispatching, placement, restart and explanations know them only through this class. */
public final class Constraints {
    /** Takes one unit that an order kept. */
    public interface HoldVisitor {
        void held(int order, Team team, int number, int start, int end);
    }

    /**
     * @param feature without which it is left out; null if every hall has it
     * @param waits null if it makes no task wait
     */
    private record Kind(
            @Nullable Feature feature,
            Function<Constraints, Constraint> forRuns,
            @Nullable Function<FinishedSchedule, WaitCause> waits) {
        boolean appliesTo(Network network) {
            return feature == null || network.features().contains(feature);
        }
    }

    /** Where several hold a task up at once, or are broken, the first is named. */
    private static final List<Kind> KINDS = List.of(
            new Kind(null, Overdrafts::new, null),
            new Kind(null, Precedence::new, Precedence.Waits::new),
            new Kind(Feature.SUPPLIES, Deliveries::new, DeliveryWaits::new),
            new Kind(Feature.PINNED_STARTS, Pins::new, Pins.Waits::new),
            new Kind(Feature.HOLDS, Bays::new, BayWaits::new));

    final RunState state;
    final UndoLog undo = new UndoLog();
    private final Constraint[] all;
    private final StartConstraint[] settled;
    private final SharedConstraint[] shared;

    public Constraints(RunState state, List<Named<HardLimit.Check>> limits) {
        this(state, limits, constraint -> true);
    }

    private Constraints(RunState state, List<Named<HardLimit.Check>> limits, Predicate<Constraint> wanted) {
        this.state = state;
        all = Stream.concat(
                        KINDS.stream()
                                .filter(kind -> kind.appliesTo(state.table.network))
                                .map(kind -> kind.forRuns().apply(this)),
                        limits.stream().map(PluginLimit::new))
                .filter(wanted)
                .toArray(Constraint[]::new);
        shared = ofType(SharedConstraint.class).toArray(SharedConstraint[]::new);
        settled = ofType(StartConstraint.class)
                .filter(constraint -> !(constraint instanceof SharedConstraint))
                .toArray(StartConstraint[]::new);
    }

    /** What the constraints have to say about the waits in a schedule. */
    public static List<WaitCause> waitCauses(Network network, Schedule schedule) {
        FinishedSchedule finished = new FinishedSchedule(network, schedule);
        return KINDS.stream()
                .filter(kind -> kind.appliesTo(network))
                .flatMap(kind -> Stream.ofNullable(kind.waits()))
                .map(waits -> waits.apply(finished))
                .toList();
    }

    <T> Stream<T> ofType(Class<T> type) {
        return Arrays.stream(all).filter(type::isInstance).map(type::cast);
    }

    /** A second set of those that can block a task, to try a list on; nothing if none can. */
    public Optional<Constraints> blockingOnes() {
        Predicate<Constraint> blocks = constraint -> constraint instanceof SharedConstraint each && each.canBlock();
        return Arrays.stream(all).anyMatch(blocks)
                ? Optional.of(new Constraints(state, List.of(), blocks))
                : Optional.empty();
    }

    /** The earliest start that the task's release, the plan, and all that tasks do not compete for allow. */
    public int readyAt(int task) {
        int ready = Math.max(state.anchors.floor[task], Math.min(state.decisions.notBefore[task], Time.HORIZON));
        for (StartConstraint constraint : settled) {
            ready = Math.max(ready, constraint.earliestStart(task));
        }
        return ready;
    }

    public boolean anyShared() {
        return shared.length > 0;
    }

    /** The earliest start that what tasks compete for allows as things stand, or {@link Time#NONE}. */
    public int availableAt(int task) {
        int available = 0;
        for (SharedConstraint constraint : shared) {
            available = Math.max(available, constraint.earliestStart(task));
        }
        return available;
    }

    /** Begins a full run, once the anchored tasks are booked. */
    public void reset() {
        for (SharedConstraint constraint : shared) {
            constraint.reset();
        }
        undo.clear();
    }

    /** The task starts. The step is the point of the run, for {@link #rewind}. */
    public void take(int task, int step) {
        undo.step = step;
        for (SharedConstraint constraint : shared) {
            constraint.take(task);
        }
    }

    /** Says whether the task's end may let a waiting task start. */
    public boolean giveBack(int task, int end, int step) {
        undo.step = step;
        boolean freed = false;
        for (SharedConstraint constraint : shared) {
            freed |= constraint.giveBack(task, end);
        }
        return freed;
    }

    /** Returns to the state just before a step. */
    public void rewind(int step) {
        undo.rewind(step);
    }

    /** The times at which a task may come free although none ends. */
    public IntStream moments() {
        return Arrays.stream(shared).flatMapToInt(SharedConstraint::moments);
    }

    public void visitHolds(HoldVisitor visitor) {
        for (SharedConstraint constraint : shared) {
            constraint.visitHolds(visitor);
        }
    }

    /** Of a complete run. */
    public double violation(Outcome outcome) {
        double violation = 0;
        for (Constraint constraint : all) {
            violation += constraint.violation(outcome);
        }
        return violation;
    }

    /** Whether a complete run starts a task later than its pin. */
    public boolean missesPins(Outcome outcome) {
        return state.anchors.anyPinned() && ofType(Pins.class).anyMatch(pins -> pins.violation(outcome) > 0);
    }

    public Optional<Fault> problem(Outcome outcome) {
        return Arrays.stream(all)
                .flatMap(constraint -> constraint.problem(outcome).stream())
                .findFirst();
    }
}
