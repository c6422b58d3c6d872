package org.sbop.api.result;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a schedule costs and achieves.
 *
 * @param kpis by their result keys, in hours: {@code makespan}, {@code total_tardiness}, {@code mean_lead_time},
 *     {@code total_slack}; {@code total_project_delay} for MISTA files; {@code milestone_tardiness} where items or
 *     activities have due dates
 * @param utilization of each renewable resource
 */
public record Figures(Map<String, Double> kpis, Cost cost, List<OrderFigures> orders, List<Utilization> utilization) {

    /**
     * How one order fares.
     *
     * @param due or {@link org.sbop.api.model.Time#NONE}
     */
    public record OrderFigures(String order, int end, int due, double penalty, double bonus) {
        /** Whether it ends after its due date. */
        public boolean late() {
            return end > due;
        }
    }

    /**
     * One resource's hours.
     *
     * @param worked by internal units
     * @param onDuty of internal units, up to the last order's end
     * @param leased worked by subcontractors
     */
    public record Utilization(String resource, double worked, double onDuty, double leased) {
        /** The share of the time on duty that was worked, or 0 without any. */
        public double share() {
            return onDuty > 0 ? worked / onDuty : 0;
        }
    }

    public Figures {
        kpis = Collections.unmodifiableMap(new LinkedHashMap<>(kpis));
        orders = List.copyOf(orders);
        utilization = List.copyOf(utilization);
    }
}
