package org.sbop.exports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sbop.api.model.Order;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Segment;
import org.sbop.api.model.TaskId;
import org.sbop.api.model.Time;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Cost;
import org.sbop.api.result.Figures;
import org.sbop.api.result.Move;
import org.sbop.api.result.Result;
import org.sbop.api.result.Search;

/** A hall's result as tables. */
final class HallSheets {
    /** More sheets than this are of no use to anybody, and slow to open. */
    static final int MOST_PERSONAL_SHEETS = 250;

    private final Result result;
    private final Scenario scenario;
    private final Map<String, List<Stretch>> work;
    private final Set<String> ordersOfSeveralItems;

    HallSheets(Result result) {
        this.result = result;
        scenario = result.scenario();
        work = Stretch.byUnit(result);
        ordersOfSeveralItems = scenario.orders().stream()
                .filter(order -> order.items().size() > 1)
                .map(Order::id)
                .collect(Collectors.toSet());
    }

    /** For programs: always the same tables and columns. */
    List<Sheet> forFiles() {
        return List.of(summary(), orders(), activities(), work(), costs(), resources(), moves());
    }

    /** For people: nothing that is empty, and a sheet for each of them. */
    List<Sheet> forWorkbook() {
        List<Sheet> sheets = new ArrayList<>(List.of(
                summary(),
                orders().withoutEmpty("Due", "Hours late", "Holds"),
                hideItems(activities()),
                costs(),
                resources()));
        if (result.moves() != null) {
            sheets.add(hideItems(moves()));
        }
        if (work.size() > MOST_PERSONAL_SHEETS) {
            sheets.add(hideItems(work()));
        } else {
            work.forEach((unit, stretches) -> sheets.add(personal(unit, stretches)));
        }
        return sheets;
    }

    private Sheet hideItems(Sheet sheet) {
        if (!ordersOfSeveralItems.isEmpty()) {
            return sheet;
        }
        int item = sheet.columns().indexOf("Item");
        sheet.rows()
                .replaceAll(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> column == item ? "" : row.get(column))
                        .toList());
        return sheet.withoutEmpty("Item");
    }

    private Sheet summary() {
        Sheet sheet = sheet("Summary", "Figure", "Value");
        Figures figures = result.figures();
        sheet.add("Scenario", scenario.name());
        sheet.add("Start", time(0));
        sheet.add(
                "End",
                time(figures.orders().stream()
                        .mapToInt(Figures.OrderFigures::end)
                        .max()
                        .orElse(0)));
        sheet.add(
                "Time zone",
                scenario.zone().getId().equals("Z") ? "UTC" : scenario.zone().getId());
        sheet.add("Orders", figures.orders().size());
        sheet.add(
                "Late orders",
                figures.orders().stream().filter(Figures.OrderFigures::late).count());
        sheet.add("Activities", result.schedule().entries().size());
        sheet.add("Total cost", new Sheet.Money(figures.cost().total()));
        figures.kpis().forEach((key, hours) -> sheet.add(Names.label(key) + " in hours", hours));
        Search search = result.search();
        if (search != null) {
            sheet.add("Objective", search.objective());
            sheet.add("Strategy", search.strategy());
        }
        result.notes().forEach(note -> sheet.add("Note", note));
        sheet.add("Export format", 1);
        return sheet;
    }

    private Sheet orders() {
        Map<String, Integer> starts = new HashMap<>();
        result.schedule().entries().forEach(entry -> starts.merge(entry.task().order(), entry.start(), Math::min));
        Map<String, String> holds = new HashMap<>();
        result.schedule().holds().forEach(hold -> holds.merge(hold.order(), hold.unit(), (a, b) -> a + ", " + b));
        Map<String, String> products = new HashMap<>();
        scenario.orders()
                .forEach(order -> products.put(
                        order.id(),
                        order.items().stream()
                                .map(item -> item.product().id())
                                .distinct()
                                .collect(Collectors.joining(", "))));
        Sheet sheet =
                sheet("Orders", "Order", "Product", "Start", "End", "Due", "Hours late", "Penalty", "Bonus", "Holds");
        for (Figures.OrderFigures order : result.figures().orders()) {
            sheet.add(
                    order.order(),
                    products.getOrDefault(order.order(), ""),
                    time(starts.getOrDefault(order.order(), Time.NONE)),
                    time(order.end()),
                    time(order.due()),
                    order.late() ? hours(order.end() - order.due()) : "",
                    new Sheet.Money(order.penalty()),
                    new Sheet.Money(order.bonus()),
                    holds.getOrDefault(order.order(), ""));
        }
        return sheet;
    }

    Sheet activities() {
        Sheet sheet = sheet("Activities", "Order", "Item", "Activity", "Mode", "Start", "End", "Hours", "Crew");
        result.schedule().entries().stream()
                .sorted(Comparator.comparingInt(Schedule.Entry::start))
                .forEach(entry -> sheet.add(
                        entry.task().order(),
                        entry.task().item(),
                        entry.task().activity(),
                        entry.mode() + 1,
                        time(entry.start()),
                        time(entry.end()),
                        hours(entry.segments().stream()
                                .mapToInt(segment -> segment.end() - segment.start())
                                .sum()),
                        entry.segments().stream()
                                .flatMap(segment -> segment.crew().units().stream())
                                .distinct()
                                .collect(Collectors.joining(", "))));
        return sheet;
    }

    private Sheet work() {
        Sheet sheet = sheet("Work", "Unit", "Start", "End", "Hours", "Order", "Item", "Activity", "Skill", "With");
        work.forEach((unit, stretches) -> stretches.forEach(stretch -> sheet.rows()
                .add(Stream.concat(Stream.of(unit), row(stretch).stream()).toList())));
        return sheet;
    }

    private Sheet personal(String unit, List<Stretch> stretches) {
        Sheet sheet = sheet(unit, "Start", "End", "Hours", "Order", "Item", "Activity", "Skill", "With");
        stretches.forEach(stretch -> sheet.rows().add(row(stretch)));
        return hideItems(sheet).withoutEmpty("With");
    }

    private List<Object> row(Stretch stretch) {
        Segment segment = stretch.segment();
        return List.of(
                time(segment.start()),
                time(segment.end()),
                hours(segment.end() - segment.start()),
                stretch.task().order(),
                stretch.task().item(),
                stretch.task().activity(),
                stretch.skill(),
                stretch.colleagues());
    }

    private Sheet costs() {
        Cost cost = result.figures().cost();
        Sheet sheet = sheet("Costs", "Term", "Amount");
        sheet.add("Labour", new Sheet.Money(cost.labour()));
        sheet.add("Idle", new Sheet.Money(cost.idle()));
        sheet.add("Lease", new Sheet.Money(cost.lease()));
        sheet.add("Admin", new Sheet.Money(cost.admin()));
        sheet.add("Overhead", new Sheet.Money(cost.overhead()));
        sheet.add("Penalty", new Sheet.Money(cost.penalty()));
        sheet.add("Bonus", new Sheet.Money(0 - cost.bonus()));
        sheet.add("Total", new Sheet.Money(cost.total()));
        return sheet;
    }

    private Sheet resources() {
        Map<String, Integer> counts = new HashMap<>();
        scenario.resources()
                .forEach(resource ->
                        counts.put(resource.id(), result.schedule().workforce().count(resource)));
        Sheet sheet =
                sheet("Resources", "Resource", "Count", "Hours worked", "Hours on duty", "Utilization", "Hours leased");
        result.figures()
                .utilization()
                .forEach(use -> sheet.add(
                        use.resource(),
                        counts.getOrDefault(use.resource(), 0),
                        use.worked(),
                        use.onDuty(),
                        new Sheet.Share(use.share()),
                        use.leased()));
        return sheet;
    }

    private Sheet moves() {
        Sheet sheet = sheet("Moves", "Order", "Item", "Activity", "Start before", "Start now");
        for (Move move : Objects.requireNonNullElse(result.moves(), List.<Move>of())) {
            TaskId task = move.task();
            sheet.add(task.order(), task.item(), task.activity(), time(move.from()), time(move.to()));
        }
        return sheet;
    }

    private Sheet sheet(String name, String... columns) {
        return Sheet.of(name, name + " – " + scenario.name(), columns);
    }

    /** A benchmark has periods in place of dates. */
    private Object time(int time) {
        if (time == Time.NONE) {
            return "";
        }
        return scenario.origin() == Scenario.Origin.HALL ? scenario.dateTime(time) : hours(time);
    }

    private static Object hours(int seconds) {
        return seconds / (double) Time.HOUR;
    }
}
