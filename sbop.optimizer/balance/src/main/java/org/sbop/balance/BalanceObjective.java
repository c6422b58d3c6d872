package org.sbop.balance;

import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Network;
import org.sbop.api.model.Shift;
import org.sbop.api.model.Task;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Goal;
import org.sbop.api.plan.Levels;
import org.sbop.api.plan.Objective;
import org.sbop.api.plan.Outcome;

/** Keeps work centres at their target utilization, with due dates first. */
@Component(property = "name=" + BalanceOptimizer.NAME)
public final class BalanceObjective implements Objective {
    private static final double POINTS_PER_HOUR_LATE = 1e6;

    @Override
    public String description() {
        return "Percentage points from the target utilization, as the root mean square over work centres, with due dates first";
    }

    @Override
    public Goal bind(Network network) {
        return bind(network, Map.of());
    }

    @Override
    public Goal bind(Network network, Map<String, String> parameters) {
        Targets targets = new Targets(network, parameters);
        int[] centres = targets.centres();
        int[] due = network.tasks().stream().mapToInt(Task::due).toArray();
        return new Goal() {
            @Override
            public double value(Outcome outcome) {
                return levels(outcome).value(POINTS_PER_HOUR_LATE);
            }

            @Override
            public double latenessWeight() {
                return POINTS_PER_HOUR_LATE;
            }

            @Override
            public Levels levels(Outcome outcome) {
                double squares = 0;
                for (int resource : centres) {
                    long worked = -outcome.leased(resource);
                    for (Shift.Kind kind : Shift.Kind.values()) {
                        worked += outcome.worked(resource, kind);
                    }
                    squares +=
                            Math.pow(targets.excess(resource, (double) worked, (double) outcome.onDuty(resource)), 2);
                }
                return new Levels(
                        hoursLate(network, due, outcome),
                        Math.sqrt(squares / Math.max(1, centres.length))
                                + (targets.withSlack() ? meanDaysEarly(network, outcome) : 0));
            }
        };
    }

    private static double hoursLate(Network network, int[] due, Outcome outcome) {
        double seconds = 0;
        for (int order = 0; order < network.orderCount(); order++) {
            long worst = 0;
            for (int task = network.firstTask(order); task < network.firstTask(order + 1); task++) {
                worst = outcome.runs(task) ? Math.max(worst, (long) outcome.end(task) - due[task]) : worst;
            }
            seconds += (double) worst;
        }
        return seconds / Time.HOUR;
    }

    private static double meanDaysEarly(Network network, Outcome outcome) {
        double seconds = 0;
        for (int order = 0; order < network.orderCount(); order++) {
            Dates dates = network.scenario().orders().get(order).dates();
            seconds += dates.hasDue() ? Math.max(0, dates.due() - outcome.orderEnd(order)) : 0;
        }
        return seconds / Time.DAY / Math.max(1, network.orderCount());
    }
}
