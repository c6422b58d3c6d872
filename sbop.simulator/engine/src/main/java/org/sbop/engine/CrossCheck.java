package org.sbop.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Network;
import org.sbop.api.model.Shift;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Outcome;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Schedule;
import org.sbop.api.plan.Simulation;

/** Repeats each evaluation as a plain full run, and throws an {@link IllegalStateException} where the two differ. */
final class CrossCheck {
    /** A goal's bound and its value are sums in different orders. */
    private static final double TOLERANCE = 1e-9;

    private final Simulation plain;

    CrossCheck(Simulation plain) {
        this.plain = plain;
    }

    /** @param goal null if the run had no cutoff */
    void compare(Plan plan, Outcome found, @Nullable Goal goal, double cutoff) {
        Outcome expected = plain.run(plan);
        if (goal != null && !found.complete() && expected.complete()) {
            double value = goal.value(expected);
            if (expected.violation() == 0 && value < cutoff - TOLERANCE * Math.max(1, Math.abs(cutoff))) {
                throw mismatch("a run was cut off above " + cutoff + ", and its value is " + value);
            }
            return;
        }
        requireSame("whether every task gets a time", found.complete(), expected.complete());
        if (expected.complete()) {
            compareSchedules(found.schedule(), expected.schedule());
            requireSame("the violation", found.violation(), expected.violation());
            requireSame("the hours", hours(plan.network(), found), hours(plan.network(), expected));
        }
    }

    /** @param before the plan of the last run */
    void compareJustified(Plan before, boolean keepOrderEnds, Plan found) {
        plain.justify(before, keepOrderEnds);
        requireSame("the justified sequence", Arrays.toString(found.sequence()), Arrays.toString(before.sequence()));
    }

    private static void compareSchedules(Schedule found, Schedule expected) {
        requireSame(
                "the number of activities",
                found.entries().size(),
                expected.entries().size());
        for (int entry = 0; entry < found.entries().size(); entry++) {
            requireSame(
                    "an activity",
                    found.entries().get(entry),
                    expected.entries().get(entry));
        }
        requireSame("the holds", found.holds(), expected.holds());
    }

    private static List<Long> hours(Network network, Outcome outcome) {
        List<Long> seconds = new ArrayList<>(List.of(outcome.active(), (long) outcome.end()));
        for (int resource = 0; resource < network.scenario().resources().size(); resource++) {
            seconds.add(outcome.leased(resource));
            seconds.add(outcome.onDuty(resource));
            for (Shift.Kind kind : Shift.Kind.values()) {
                seconds.add(outcome.worked(resource, kind));
            }
        }
        return seconds;
    }

    private static void requireSame(String what, Object found, Object expected) {
        if (!found.equals(expected)) {
            throw mismatch(what + " is " + found + ", and in a full run " + expected);
        }
    }

    private static IllegalStateException mismatch(String difference) {
        return new IllegalStateException("A shortcut of the simulator changed an evaluation: " + difference + ".");
    }
}
