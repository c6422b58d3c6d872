package org.sbop.robotic.output;

import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sbop.api.design.Data;
import org.sbop.api.design.Design;
import org.sbop.api.design.Exhibit;
import org.sbop.robotic.support.Words;

/** How the tool changes in the real breaks are shown. */
final class PlanExhibits {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE uuuu-MM-dd", Locale.ENGLISH);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH);

    private PlanExhibits() {}

    static List<Exhibit> of(Design design) {
        Data plan = design.content().object("tool_changes");
        return List.of(byTool(plan, design.kpis()), byShift(plan), byBreak(plan));
    }

    private static Exhibit byTool(Data plan, Map<String, Double> kpis) {
        List<Data> rows = new ArrayList<>(plan.objects("tools"));
        List<String> keys = List.of("station", "changes", "earliness_hours", "lateness_hours", "cost");
        Data all = Data.EMPTY.with("station", "All");
        for (String key : keys.subList(1, keys.size())) {
            all = all.with(key, kpis.getOrDefault("plan_" + key, 0.0));
        }
        rows.add(all);
        List<Data> breaks = plan.objects("breaks");
        return LineExhibits.grid(
                "Tool changes from " + format(breaks.get(0), "from", DAY) + " to "
                        + format(breaks.get(breaks.size() - 1), "from", DAY),
                rows,
                true,
                List.of("Station", "Changes", "Earliness, h", "Lateness, h", "Cost"),
                keys);
    }

    /** A row is what the workers of one shift need: each of its breaks with the tools to change. */
    private static Exhibit byShift(Data plan) {
        List<Data> shifts = plan.objects("shifts");
        int most =
                shifts.stream().mapToInt(shift -> shift.whole("breaks")).max().orElse(0);
        List<String> columns = new ArrayList<>(List.of("Day", "Shift", "Changes", "Cost"));
        IntStream.rangeClosed(1, most).forEach(number -> columns.add("Break " + number));
        Iterator<Data> breaks = plan.objects("breaks").iterator();
        List<List<Object>> rows = new ArrayList<>();
        for (Data shift : shifts) {
            Data changes = shift.object("changes");
            int count =
                    changes.values().keySet().stream().mapToInt(changes::whole).sum();
            List<Object> row = new ArrayList<>(
                    List.of(format(shift, "start", DAY), shift.text("shift"), count, shift.number("cost")));
            for (int k = 0; k < most; k++) {
                row.add(k < shift.whole("breaks") ? instruction(breaks.next()) : "");
            }
            rows.add(row);
        }
        return new Exhibit.Grid("Tool changes by shift", columns, rows, false);
    }

    private static String instruction(Data pause) {
        List<String> tools = pause.texts("change");
        return format(pause, "from", TIME) + " " + (tools.isEmpty() ? "none" : String.join(", ", tools));
    }

    private static Exhibit byBreak(Data plan) {
        List<String> tools =
                plan.objects("tools").stream().map(tool -> tool.text("station")).toList();
        List<String> columns = new ArrayList<>(List.of("Day", "Break", "Change", "Ran out", "Work after it, h"));
        tools.forEach(id -> columns.add(id + " left, h"));
        List<List<Object>> rows = new ArrayList<>();
        for (Data pause : plan.objects("breaks")) {
            Data left = pause.object("hours_left");
            List<Object> row = new ArrayList<>(List.of(
                    format(pause, "from", DAY),
                    format(pause, "from", TIME) + "–" + format(pause, "to", TIME),
                    String.join(", ", pause.texts("change")),
                    tools.stream().filter(id -> left.number(id) < 0).collect(Collectors.joining(", ")),
                    Words.rounded(pause.number("work_hours"), 2)));
            tools.forEach(id -> row.add(Words.rounded(left.number(id), 2)));
            rows.add(row);
        }
        return new Exhibit.Grid("Tool changes by break", columns, rows, false);
    }

    private static String format(Data row, String key, DateTimeFormatter format) {
        return format.format(OffsetDateTime.parse(row.text(key)));
    }
}
