package org.sbop.analysis.risk;

import org.sbop.api.model.Time;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Realization;
import org.sbop.api.plan.Simulator;
import org.sbop.api.run.NoScheduleException;

/** Runs one plan's replications, each on its own. Thread-safe. */
public final class Replications {
    /** The realization covers the whole outcome. */
    public record Replication(Realization realization, Outcome outcome) {}

    private final Simulator simulator;
    private final Plan plan;
    private final long seed;
    private final Chance chance;
    private final int firstHorizon;

    public Replications(Simulator simulator, Plan plan, long seed) {
        this.simulator = simulator;
        this.plan = plan.copy();
        this.seed = seed;
        chance = new Chance(plan.network(), plan.workforce(), seed);
        Outcome planned = simulator.open(plan.network()).run(this.plan);
        if (!workable(planned)) {
            throw new NoScheduleException(
                    "The plan has no schedule even as planned, so its risk cannot be measured." + problem(planned));
        }
        firstHorizon = chance.hasBreakdowns() ? twiceAsFar(planned.end()) : Time.HORIZON;
    }

    /** One replication, by its number from 0. */
    public Replication run(int number) {
        int until = firstHorizon;
        while (true) {
            Realization realization = chance.realization(number, until);
            Outcome outcome = simulator.open(plan.network(), realization).run(plan.copy());
            if (!workable(outcome)) {
                throw new NoScheduleException("Replication " + (number + 1) + " with seed " + seed
                        + " finds no schedule, so there are no risk figures: the plan works as planned, but not with these durations and breakdowns."
                        + problem(outcome));
            }
            if (outcome.end() <= until || until == Time.HORIZON) {
                return new Replication(realization, outcome);
            }
            until = twiceAsFar(outcome.end());
        }
    }

    private int twiceAsFar(int end) {
        return (int) Math.min(Time.HORIZON, 2L * end - plan.network().scenario().now());
    }

    private static boolean workable(Outcome outcome) {
        return outcome.complete() && outcome.violation() == 0;
    }

    private static String problem(Outcome outcome) {
        return outcome.problem().map(fault -> " " + fault).orElse("");
    }
}
