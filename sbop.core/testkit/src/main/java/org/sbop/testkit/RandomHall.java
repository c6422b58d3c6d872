package org.sbop.testkit;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Network;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulator;
import org.sbop.api.plan.Workforce;

/**
 * Draws valid synthetic scenarios from seeds. Each has a random subset of the allowed {@link Trait}s, some nearly all
 * and some hardly any, so that the engine's shortcuts are taken too. Immutable.
 */
public final class RandomHall {
    /** All traits but pins and progress, which are taken from a schedule: see {@link #anchoredBy}. */
    public static final RandomHall ANY = new RandomHall(EnumSet.allOf(Trait.class), Set.of(), false, null);

    private final Set<Trait> allowed;
    private final Set<Trait> certain;
    private final boolean small;
    private final @Nullable Simulator simulator;

    private RandomHall(Set<Trait> allowed, Set<Trait> certain, boolean small, @Nullable Simulator simulator) {
        this.allowed = allowed;
        this.certain = certain;
        this.small = small;
        this.simulator = simulator;
    }

    /** One of {@link #ANY}. */
    public static Scenario of(long seed) {
        return ANY.draw(seed);
    }

    /** Only interchangeable units, as in the benchmarks. */
    public static Scenario counted(long seed) {
        return ANY.without(
                        Trait.SKILLS,
                        Trait.LEVELS,
                        Trait.CALENDARS,
                        Trait.ABSENCES,
                        Trait.DATED_QUALIFICATIONS,
                        Trait.DUE_QUALIFICATIONS,
                        Trait.LOAD_QUALIFICATIONS,
                        Trait.HIRING,
                        Trait.SUBCONTRACTORS,
                        Trait.ODD_TIMES)
                .draw(seed);
    }

    /** Two orders of a few short activities, which an exact solver finishes at once. */
    public RandomHall small() {
        return new RandomHall(allowed, certain, true, simulator);
    }

    public RandomHall without(Trait... traits) {
        Set<Trait> rest = EnumSet.allOf(Trait.class);
        rest.retainAll(allowed);
        List.of(traits).forEach(rest::remove);
        return new RandomHall(rest, certain, small, simulator);
    }

    /** These traits are switched on in every hall; how many of its rows use them is still chance. */
    public RandomHall favouring(Trait... traits) {
        return new RandomHall(allowed, Set.of(traits), small, simulator);
    }

    /** Also with pins and progress, which that simulator's schedule of the hall keeps. */
    public RandomHall anchoredBy(Simulator engine) {
        return new RandomHall(allowed, certain, small, engine);
    }

    public Scenario draw(long seed) {
        Dice dice = new Dice(seed, allowed, certain);
        Scenario.Builder builder = RandomStaff.hall(dice, small);
        new RandomOrders(dice, small).addTo(builder);
        Scenario hall = builder.build();
        return simulator != null && (dice.has(Trait.PINS) || dice.has(Trait.PROGRESS))
                ? anchored(hall, simulator, dice, seed)
                : hall;
    }

    private static Scenario anchored(Scenario hall, Simulator engine, Dice dice, long seed) {
        Network network = new Network(hall);
        RandomPlans plans = new RandomPlans(engine, network, seed + 1);
        Plan plan = plans.draw(Plan.Method.PLACEMENT, Workforce.UNCHANGED);
        Outcome outcome = engine.open(network).run(plan);
        return outcome.violation() > 0
                ? hall
                : plans.anchored(outcome.schedule(), dice.has(Trait.PINS), dice.has(Trait.PROGRESS))
                        .requireValid();
    }
}
