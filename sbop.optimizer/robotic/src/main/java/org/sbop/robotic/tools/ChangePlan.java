package org.sbop.robotic.tools;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sbop.api.design.Data;
import org.sbop.robotic.line.Break;
import org.sbop.robotic.line.Layout;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.line.Station;
import org.sbop.robotic.support.Words;

/** The tool changes in the real breaks, as a design holds them: by break, by shift and by tool. */
public final class ChangePlan {
    private static final double HOUR = 3600;

    private final Line line;
    private final List<ChangePlanner.Tool> tools = new ArrayList<>();
    private final List<BitSet> changes;
    private final List<Data> breaks = new ArrayList<>();
    private final int[] counts;
    private final double[] earliness;
    private final double[] lateness;

    public ChangePlan(Line line, Layout layout) {
        this.line = line;
        double[] wear = layout.wear(line);
        for (int j : layout.used()) {
            Station station = line.station(j);
            if (station.wears() && wear[j] > 0) {
                double perSpot = line.stretch() / wear[j];
                tools.add(new ChangePlanner.Tool(station, station.life() * perSpot, station.spotsLeft() * perSpot));
            }
        }
        counts = new int[tools.size()];
        earliness = new double[tools.size()];
        lateness = new double[tools.size()];
        ChangePlanner planner = new ChangePlanner(line.breaks(), tools);
        changes = planner.plan();
        int[] changedIn = new int[tools.size()];
        Arrays.fill(changedIn, -1);
        for (int q = 0; q < changes.size(); q++) {
            Break pause = line.breaks().get(q);
            Map<String, Double> hoursLeft = new LinkedHashMap<>();
            for (int tool = 0; tool < tools.size(); tool++) {
                double left = planner.left(tool, changedIn[tool], q);
                hoursLeft.put(id(tool), hours(left));
                lateness[tool] += Math.min((double) pause.workBefore(), Math.max(0, -left));
                if (changes.get(q).get(tool)) {
                    counts[tool]++;
                    earliness[tool] += Math.max(0, left);
                    changedIn[tool] = q;
                }
            }
            breaks.add(Data.EMPTY
                    .with("from", Break.stamp(pause.from()))
                    .with("to", Break.stamp(pause.to()))
                    .with("shift", pause.shift())
                    .with("work_hours", hours((double) pause.workAfter()))
                    .with("change", changes.get(q).stream().mapToObj(this::id).toList())
                    .with("hours_left", hoursLeft));
        }
    }

    public Map<String, Double> kpis() {
        double cost = IntStream.range(0, counts.length).mapToDouble(this::cost).sum();
        Map<String, Double> kpis = new LinkedHashMap<>();
        kpis.put("plan_changes", (double) Arrays.stream(counts).sum());
        kpis.put("plan_earliness_hours", hours(Arrays.stream(earliness).sum()));
        kpis.put("plan_lateness_hours", hours(Arrays.stream(lateness).sum()));
        kpis.put("plan_cost", Words.rounded(cost, 2));
        kpis.put("plan_yearly_cost", Words.rounded(cost * line.breaksPerYear() / breaks.size(), 2));
        return kpis;
    }

    public Data content() {
        List<Data> byTool = IntStream.range(0, tools.size())
                .mapToObj(tool -> Data.EMPTY
                        .with("station", id(tool))
                        .with("changes", counts[tool])
                        .with("earliness_hours", hours(earliness[tool]))
                        .with("lateness_hours", hours(lateness[tool]))
                        .with("cost", Words.rounded(cost(tool), 2)))
                .toList();
        return Data.EMPTY.with("tools", byTool).with("shifts", byShift()).with("breaks", breaks);
    }

    private List<Data> byShift() {
        Map<OffsetDateTime, List<Integer>> shifts = IntStream.range(0, breaks.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        q -> line.breaks().get(q).shiftStart(), LinkedHashMap::new, Collectors.toList()));
        List<Data> rows = new ArrayList<>();
        shifts.forEach((start, own) -> {
            Map<String, Integer> changed = new LinkedHashMap<>();
            double cost = 0;
            for (int tool : own.stream()
                    .flatMapToInt(q -> changes.get(q).stream())
                    .sorted()
                    .toArray()) {
                changed.merge(id(tool), 1, Integer::sum);
                cost += tools.get(tool).station().toolCost();
            }
            rows.add(Data.EMPTY
                    .with("shift", line.breaks().get(own.get(0)).shift())
                    .with("start", Break.stamp(start))
                    .with("breaks", own.size())
                    .with("changes", changed)
                    .with("cost", Words.rounded(cost, 2)));
        });
        return rows;
    }

    private String id(int tool) {
        return tools.get(tool).station().id();
    }

    private double cost(int tool) {
        return counts[tool] * tools.get(tool).station().toolCost();
    }

    private static double hours(double seconds) {
        return Words.rounded(seconds / HOUR, 3);
    }
}
