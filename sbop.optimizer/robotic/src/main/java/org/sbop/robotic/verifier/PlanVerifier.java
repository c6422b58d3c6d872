package org.sbop.robotic.verifier;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sbop.api.design.Data;
import org.sbop.robotic.line.Break;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.line.Station;
import org.sbop.robotic.support.Words;

/** Replays a plan of tool changes, counting each tool's spots. For one use. */
final class PlanVerifier {
    /** One tool during the replay. */
    private static final class Tool {
        final Station station;
        final double spotsPerHour;
        double spotsLeft;
        int changes;
        double wasted;
        double missing;

        Tool(Station station, double spotsPerHour) {
            this.station = station;
            this.spotsPerHour = spotsPerHour;
            spotsLeft = station.spotsLeft();
        }
    }

    private final Line line;
    private final Findings audit;
    private final Map<String, Tool> tools = new LinkedHashMap<>();

    /** The pace is in spots per second. */
    PlanVerifier(Line line, Map<Station, Double> pace, Findings audit) {
        this.line = line;
        this.audit = audit;
        pace.forEach((station, spots) -> {
            if (spots > 0 && Double.isFinite(station.life())) {
                tools.put(station.id(), new Tool(station, spots * 3600));
            }
        });
    }

    /** Reports what is wrong, and gives the plan's true figures. */
    Map<String, Double> check(Data plan) {
        List<Data> breaks = plan.objects("breaks");
        if (audit.require(
                breaks.size() == line.breaks().size(),
                () -> "The plan has " + breaks.size() + " breaks, but the calendar has "
                        + line.breaks().size() + ".")) {
            for (int q = 0; q < breaks.size(); q++) {
                replay(line.breaks().get(q), breaks.get(q));
            }
            checkShifts(plan.objects("shifts"), breaks);
            checkTools(plan.objects("tools"));
        }
        double cost = total(tool -> tool.changes * tool.station.toolCost());
        Map<String, Double> kpis = new LinkedHashMap<>();
        kpis.put("plan_changes", total(tool -> tool.changes));
        kpis.put("plan_earliness_hours", total(tool -> tool.wasted / tool.spotsPerHour));
        kpis.put("plan_lateness_hours", total(tool -> tool.missing / tool.spotsPerHour));
        kpis.put("plan_cost", cost);
        kpis.put("plan_yearly_cost", cost / line.breaks().size() * line.breaksPerYear());
        return kpis;
    }

    private void replay(Break pause, Data stated) {
        String name = "the break at " + pause.from();
        audit.require(
                stated.text("from").equals(Break.stamp(pause.from()))
                        && stated.text("to").equals(Break.stamp(pause.to()))
                        && stated.text("shift").equals(pause.shift()),
                () -> "The plan does not give " + name + " as the calendar does.");
        audit.figure(name, stated, "work_hours", pause.workAfter() / 3600.0);
        List<String> changed = stated.texts("change");
        audit.require(
                tools.keySet().containsAll(changed) && Set.copyOf(changed).size() == changed.size(),
                () -> "In " + name + ", " + changed + " are not wearing tools of the design, once each.");
        audit.require(
                changed.size() <= pause.slots(),
                () -> "In " + name + " there is time for " + Words.count(pause.slots(), "change") + ", not "
                        + changed.size() + ".");
        tools.forEach((id, tool) -> {
            double welded = tool.spotsPerHour * pause.workBefore() / 3600;
            tool.missing += Math.max(0, welded - Math.max(0, tool.spotsLeft));
            tool.spotsLeft -= welded;
            double hoursLeft = tool.spotsLeft / tool.spotsPerHour;
            audit.figure(
                    "The life left at " + id + " in " + name,
                    stated.object("hours_left").number(id),
                    hoursLeft);
            if (changed.contains(id)) {
                tool.changes++;
                tool.wasted += Math.max(0, tool.spotsLeft);
                tool.spotsLeft = tool.station.life();
            } else {
                audit.require(
                        hoursLeft * 3600 >= pause.workAfter() - 1e-3 || changed.size() >= pause.slots(),
                        () -> "The tool at " + id + " is not changed in " + name + ", and runs out before the next.");
            }
        });
    }

    private void checkShifts(List<Data> shifts, List<Data> breaks) {
        Map<List<String>, List<Data>> actual = new LinkedHashMap<>();
        for (int q = 0; q < breaks.size(); q++) {
            Break pause = line.breaks().get(q);
            actual.computeIfAbsent(List.of(pause.shift(), Break.stamp(pause.shiftStart())), key -> new ArrayList<>())
                    .add(breaks.get(q));
        }
        Function<Data, List<String>> key = shift -> List.of(shift.text("shift"), shift.text("start"));
        audit.require(
                shifts.stream().map(key).toList().equals(List.copyOf(actual.keySet())),
                () -> "The plan's shifts are not those of the calendar.");
        for (Data shift : shifts) {
            String name = "the shift at " + shift.text("start");
            List<Data> own = actual.getOrDefault(key.apply(shift), List.of());
            Map<String, Double> counts = new HashMap<>();
            own.forEach(pause -> pause.texts("change").forEach(id -> counts.merge(id, 1.0, Double::sum)));
            audit.require(
                    shift.object("changes").values().equals(counts),
                    () -> "The changes of " + name + " are not those of its breaks.");
            audit.figure(name, shift, "breaks", own.size());
            audit.figure(
                    name,
                    shift,
                    "cost",
                    total(tool -> counts.getOrDefault(tool.station.id(), 0.0) * tool.station.toolCost()));
        }
    }

    private void checkTools(List<Data> rows) {
        audit.require(
                rows.stream().map(row -> row.text("station")).toList().equals(List.copyOf(tools.keySet())),
                () -> "The plan's tools are not " + tools.keySet() + ".");
        for (Data row : rows) {
            Tool tool = tools.get(row.text("station"));
            if (tool != null) {
                String name = "the tool at " + tool.station.id();
                audit.figure(name, row, "changes", tool.changes);
                audit.figure(name, row, "earliness_hours", tool.wasted / tool.spotsPerHour);
                audit.figure(name, row, "lateness_hours", tool.missing / tool.spotsPerHour);
                audit.figure(name, row, "cost", tool.changes * tool.station.toolCost());
            }
        }
    }

    private double total(ToDoubleFunction<Tool> figure) {
        return tools.values().stream().mapToDouble(figure).sum();
    }
}
