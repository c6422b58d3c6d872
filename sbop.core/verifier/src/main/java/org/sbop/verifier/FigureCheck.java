package org.sbop.verifier;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.sbop.api.model.Costs;
import org.sbop.api.model.Dates;
import org.sbop.api.model.Order;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Time;
import org.sbop.api.result.Cost;
import org.sbop.api.result.Figures;

/** Works out the KPIs, the cost and the utilization afresh, and compares them with what a result claims. */
final class FigureCheck {
    /** Results may be rounded to two decimals. */
    private static final double TOLERANCE = 0.011;

    private static final double HOUR = Time.HOUR;

    private final Inspection inspection;
    private final Scenario scenario;
    private final LabourAccount ledger;

    FigureCheck(Inspection inspection) {
        this.inspection = inspection;
        scenario = inspection.scenario;
        ledger = new LabourAccount(inspection);
    }

    void compare(Figures claimed) {
        kpis().forEach((name, real) -> compare("The KPI " + name, claimed.kpis().getOrDefault(name, real), real));
        compareCost(claimed.cost());
        compareOrders(claimed.orders());
        claimed.utilization().forEach(this::compareUtilization);
    }

    private Map<String, Double> kpis() {
        Map<String, Double> kpis = new LinkedHashMap<>();
        double lead = overOrders(order -> (double) end(order) - order.dates().release());
        kpis.put("makespan", inspection.end() / HOUR);
        kpis.put("total_tardiness", overOrders(order -> late(end(order), order.dates())) / HOUR);
        kpis.put("mean_lead_time", lead / Math.max(1, scenario.orders().size()) / HOUR);
        kpis.put("total_slack", overOrders(this::early) / HOUR);
        kpis.put("total_project_delay", (lead - referenceLeadTimes()) / HOUR);
        kpis.put("milestone_tardiness", milestoneLateness(dates -> 1) / HOUR);
        return kpis;
    }

    private double referenceLeadTimes() {
        Map<ProductIndex, Long> paths = new HashMap<>();
        Map<String, Long> byOrder = new HashMap<>();
        for (Inspection.Build build : inspection.builds) {
            int given = build.order().referenceLeadTime();
            byOrder.merge(
                    build.order().id(),
                    given == Time.NONE ? paths.computeIfAbsent(build.recipe(), ProductIndex::criticalPath) : given,
                    Math::max);
        }
        return overOrders(order -> byOrder.getOrDefault(order.id(), 0L).doubleValue());
    }

    private double milestoneLateness(ToDoubleFunction<Dates> weight) {
        double sum = 0;
        for (Inspection.Build build : inspection.builds) {
            double itemLate = 0;
            for (ScheduledActivity step : build.steps().values()) {
                sum += late(step.entry.end(), step.dates()) * weight.applyAsDouble(step.dates());
                itemLate =
                        Math.max(itemLate, late(step.entry.end(), build.item().dates()));
            }
            sum += itemLate * weight.applyAsDouble(build.item().dates());
        }
        return sum;
    }

    private void compareCost(Cost claimed) {
        double labour = 0;
        double idle = 0;
        double lease = 0;
        for (Resource resource : scenario.resources()) {
            LabourAccount.Account account = ledger.account(resource.id());
            labour += account.labour;
            idle += (account.onDuty - account.internal) * resource.rates().idle();
            lease += account.leased * resource.rates().lease();
        }
        Costs costs = scenario.costs();
        compare("The labour cost", claimed.labour(), labour / HOUR);
        compare("The idle cost", claimed.idle(), idle / HOUR);
        compare("The lease cost", claimed.lease(), lease / HOUR);
        compare("The admin cost", claimed.admin(), ledger.active() * costs.adminRate() / HOUR);
        compare("The overhead", claimed.overhead(), inspection.end() * costs.overheadRate() / HOUR);
        compare(
                "The penalty",
                claimed.penalty(),
                overOrders(this::penalty) + milestoneLateness(Dates::penalty) / costs.period());
        compare("The bonus", claimed.bonus(), overOrders(this::bonus));
        double sum = claimed.labour()
                + claimed.idle()
                + claimed.lease()
                + claimed.admin()
                + claimed.overhead()
                + claimed.penalty()
                - claimed.bonus();
        // Each of the seven terms may have been rounded.
        if (!Double.isNaN(sum) && !(Math.abs(claimed.total() - sum) <= 7 * TOLERANCE)) {
            compare("The total cost", claimed.total(), sum);
        }
    }

    private void compareOrders(List<Figures.OrderFigures> rows) {
        Map<String, Order> orders = new HashMap<>();
        scenario.orders().forEach(order -> orders.put(order.id(), order));
        for (Figures.OrderFigures row : rows) {
            Order order = orders.get(row.order());
            if (order == null) {
                inspection.add("There are figures for '" + row.order() + "', which is no order.");
                continue;
            }
            if (row.end() != end(order)) {
                inspection.add("Order " + order.id() + " is said to end at " + inspection.at(row.end())
                        + ", but ends at " + inspection.at(end(order)) + ".");
            }
            if (row.due() != order.dates().due()) {
                inspection.add("Order " + order.id() + " is given with another due date than the scenario's.");
            }
            compare("The penalty of order " + order.id(), row.penalty(), penalty(order));
            compare("The bonus of order " + order.id(), row.bonus(), bonus(order));
        }
    }

    private void compareUtilization(Figures.Utilization row) {
        if (!inspection.resources.containsKey(row.resource())) {
            inspection.add("There is a utilization for '" + row.resource() + "', which is no resource.");
            return;
        }
        LabourAccount.Account account = ledger.account(row.resource());
        compare("The time worked by " + row.resource(), row.worked(), account.internal / HOUR);
        compare("The time on duty of " + row.resource(), row.onDuty(), account.onDuty / HOUR);
        compare("The time leased for " + row.resource(), row.leased(), account.leased / HOUR);
    }

    private void compare(String what, double claimed, double real) {
        if (Double.isNaN(claimed) || Math.abs(claimed - real) > TOLERANCE + 1e-9 * Math.abs(real)) {
            inspection.add(String.format(Locale.ROOT, "%s is given as %.2f, but is %.2f.", what, claimed, real));
        }
    }

    private double overOrders(ToDoubleFunction<Order> term) {
        return scenario.orders().stream().mapToDouble(term).sum();
    }

    private int end(Order order) {
        return inspection.span(order).end();
    }

    private static double late(int end, Dates dates) {
        return dates.hasDue() ? Math.max(0, (double) end - dates.due()) : 0;
    }

    private double early(Order order) {
        return order.dates().hasDue() ? Math.max(0, (double) order.dates().due() - end(order)) : 0;
    }

    private double penalty(Order order) {
        return late(end(order), order.dates())
                * order.dates().penalty()
                / scenario.costs().period();
    }

    private double bonus(Order order) {
        return early(order) * order.bonus() / scenario.costs().period();
    }
}
