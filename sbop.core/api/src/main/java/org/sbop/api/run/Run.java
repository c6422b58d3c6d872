package org.sbop.api.run;

import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.model.Network;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Simulation;
import org.sbop.api.rule.Named;

/** One optimization of a hall, as its optimizer sees it. Thread-safe. */
@ProviderType
public interface Run extends Effort {

    /** The scenario's tasks; every plan of this run is for this network. */
    Network network();

    /** The objective, bound to the network. */
    Goal goal();

    /** Every objective with its name. The first is {@link #goal()}, by which plans are scored, offered and bounded. */
    List<Named<Goal>> goals();

    /**
     * Makes these plans the run's front, in place of those offered before. Nobody changes them afterwards. The result
     * has those that can be worked and that no other matches in every objective.
     */
    void offerFront(List<Plan> plans);

    /** The result that a replanning should stay close to; the goal already counts the distance. */
    Optional<Schedule> previous();

    /** Plans to start from, at least one: those of earlier results, then a rule's. Each call gives fresh copies. */
    List<Plan> seeds();

    /** A new simulation, for one thread. */
    Simulation openSimulation();

    /**
     * Keeps a copy of the plan if it beats the best so far.
     *
     * @return whether it did
     */
    boolean offer(Plan plan, Score score);

    /** The best so far, whoever found it. The seeds are offered before the optimizer starts. */
    Candidate best();

    /**
     * Runs another strategy on this run, and waits for it. It shares the best plan, which is also its first seed, and
     * the cycles and notes; its budget is its part alone. If it fails or its bundle stops, its plans are kept and a note
     * says so.
     *
     * @param share of the budget that is left, above 0 and up to 1: by evaluations where they are limited, else by time
     * @return false if no such strategy is registered, if it refuses the scenario, fails, goes away or is itself waiting
     *     for this call, or if the run is over
     */
    boolean consult(String strategy, double share);

    /** Whether another strategy called this one in, and carries on after it. */
    boolean consulted();

    /**
     * Publishes the situation's topic, and consults the strategies that answer. It waits for the handlers, so the
     * exchange comes at the same evaluation on every run. Missed due dates are announced only if {@link #best()} has any.
     *
     * @param share of the budget that is left, for all who answer together
     * @return the strategies that answered and searched
     */
    List<String> announce(Situation situation, double share);

    /**
     * As {@link #announce} with {@link Situation#DUE_DATES_MISSED}, for a strategy that knows what is late.
     *
     * @param lateOrders the ids of the orders that miss a due date in {@link #best()}
     * @param share of the budget that is left, for all who answer together
     * @return whether {@link #best()} is better now
     */
    boolean callForHelp(List<String> lateOrders, double share);

    /**
     * With several objectives in a cluster: the verified plans of other machines' fronts that have come since the last
     * call. Once the run is over it waits briefly for their last ones, so ask once more before the last
     * {@link #offerFront}. Nobody changes them.
     */
    List<Plan> arrivals();
}
