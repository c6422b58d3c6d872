package org.sbop.runs.result;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sbop.api.model.Order;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Simulation;
import org.sbop.api.plan.Workforce;
import org.sbop.api.result.Advice;
import org.sbop.api.run.Score;
import org.sbop.runs.request.PreparedRequest;
import org.sbop.runs.request.Rosters;
import org.sbop.runs.text.Words;

/**
 * What follows every search that changed the workforce. It takes back what the plan does not use or gain from, and
 * measures what each other change buys by simulating without it.
 */
public final class WorkforceReview {
    private static final double CENT = 0.005;

    /** @param lateness by order, the seconds by which it misses the worst of its due dates */
    @SuppressWarnings("ArrayRecordComponent") // States are never compared as a whole.
    private record State(Plan plan, List<Score> scores, Schedule schedule, double cost, int end, int[] lateness) {
        /** In every objective. */
        boolean asGoodAs(State other) {
            return IntStream.range(0, scores.size())
                    .noneMatch(goal -> other.scores.get(goal).beats(scores.get(goal)));
        }
    }

    private final PreparedRequest setup;
    private final Simulation simulation;
    private final boolean askGoal;
    private final List<Advice> advice = new ArrayList<>();
    private Plan plan;

    /** @param askGoal false if the goal may be broken; TC(x) then judges */
    public WorkforceReview(PreparedRequest setup, Plan best, boolean askGoal) {
        this.setup = setup;
        this.askGoal = askGoal;
        simulation = setup.openSimulation();
        plan = best.copy();
        if (!plan.workforce().equals(Workforce.UNCHANGED)) {
            simulate(plan).ifPresent(this::review);
        }
    }

    public Plan plan() {
        return plan.copy();
    }

    public List<Advice> advice() {
        return List.copyOf(advice);
    }

    private void review(State best) {
        State current = trim(best);
        Optional<State> lighter = measure(current);
        while (lighter.isPresent()) {
            current = trim(lighter.get());
            lighter = measure(current);
        }
        plan = current.plan();
    }

    /** Unused time changes no start, but the choice of crews may notice it; then the schedule is repeated as it is. */
    private State trim(State state) {
        Workforce trimmed =
                new Rosters(setup, state.schedule()).trimmed(state.plan().workforce());
        if (trimmed.equals(state.plan().workforce())) {
            return state;
        }
        Plan same = state.plan().copy();
        same.setWorkforce(trimmed);
        return simulate(same)
                .filter(found -> found.asGoodAs(state))
                .or(() -> simulate(repeating(state, trimmed))
                        .filter(found ->
                                found.end() == state.end() && Arrays.equals(found.lateness(), state.lateness())))
                .orElse(state);
    }

    private Plan repeating(State state, Workforce workforce) {
        Plan repeat = Plan.replaying(setup.network, state.schedule());
        repeat.setMethod(Plan.Method.PLACEMENT);
        repeat.setWorkforce(workforce);
        repeat.setSelector(state.plan().selector());
        System.arraycopy(state.plan().qualifications(), 0, repeat.qualifications(), 0, repeat.qualifications().length);
        return repeat;
    }

    /** Writes the advice, unless it finds a change that the plan is as good without; then it gives that plan. */
    private Optional<State> measure(State state) {
        advice.clear();
        Rosters rosters = new Rosters(setup, state.schedule());
        Workforce workforce = state.plan().workforce();
        for (WorkforceChanges.Change change : WorkforceChanges.of(setup, rosters, workforce)) {
            Workforce undone = change.undo().apply(workforce);
            Optional<State> without = without(state, undone);
            if (without.filter(found -> found.asGoodAs(state)).isPresent()) {
                return without;
            }
            double pay = rosters.pay(rosters.added(workforce, undone));
            String lead = change.text() + ": " + (pay >= CENT ? "+" + Words.amount(pay) + ", " : "");
            advice.add(without.map(found -> compare(lead, pay, state, found))
                    .orElseGet(() -> new Advice(lead + "the plan cannot be worked without it", pay, null, List.of())));
        }
        return Optional.empty();
    }

    /** The same order of work and the same modes, as far as the other workforce allows. */
    private Optional<State> without(State state, Workforce undone) {
        Plan other = state.plan().copy();
        other.setWorkforce(undone);
        return simulate(other).or(() -> {
            simulation.repair(other, new SplittableRandom(setup.request.seed()));
            return simulate(other);
        });
    }

    private Advice compare(String lead, double pay, State with, State without) {
        List<Order> orders = setup.scenario().orders();
        List<String> saved = new ArrayList<>();
        long lessLate = 0;
        for (int order = 0; order < orders.size(); order++) {
            if (with.lateness()[order] == 0 && without.lateness()[order] > 0) {
                saved.add(orders.get(order).id());
            } else {
                lessLate += without.lateness()[order] - with.lateness()[order];
            }
        }
        double saving = without.cost() - with.cost();
        List<String> gains = new ArrayList<>();
        if (!saved.isEmpty()) {
            gains.add(Words.orders(saved) + " on time");
        }
        if (lessLate != 0) {
            gains.add(Words.hours(Math.abs(lessLate)) + (lessLate > 0 ? " less" : " more") + " lateness");
        }
        if (gains.isEmpty() && Math.abs(saving) < CENT && without.end() > with.end()) {
            gains.add("done " + Words.hours(without.end() - with.end()) + " sooner");
        }
        if (Math.abs(saving) >= CENT) {
            gains.add("total cost " + Words.amount(Math.abs(saving)) + (saving > 0 ? " lower" : " higher"));
        }
        return new Advice(
                lead + (gains.isEmpty() ? "the same due dates are met" : String.join(", ", gains)), pay, saving, saved);
    }

    /** Nothing unless it can be worked. */
    private Optional<State> simulate(Plan candidate) {
        Outcome outcome = simulation.run(candidate);
        if (!Results.workable(outcome)) {
            return Optional.empty();
        }
        int[] lateness = LateOrders.lateness(setup.network, outcome);
        double cost =
                setup.services.costModel.figures(setup.network, outcome).cost().total();
        List<Score> scores = askGoal
                ? setup.goals.stream()
                        .map(goal -> Score.of(goal.service(), outcome))
                        .toList()
                : List.of(new Score(0, Arrays.stream(lateness).asDoubleStream().sum(), cost));
        return Optional.of(new State(candidate, scores, outcome.schedule(), cost, outcome.end(), lateness));
    }
}
