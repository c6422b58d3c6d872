package org.sbop.nowait.output;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sbop.api.design.Data;
import org.sbop.api.design.Exhibit;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.line.Timetable;

/** How a line's design is shown. */
public final class LineExhibits {
    private final Line line;
    private final Timetable table;
    private final List<String> names;
    private final List<List<Line.Operation>> assignment;

    private LineExhibits(Line line, Timetable table) {
        this.line = line;
        this.table = table;
        names = table.names(line);
        assignment = table.assignment(line);
    }

    public static List<Exhibit> of(Line line, Timetable table) {
        LineExhibits exhibits = new LineExhibits(line, table);
        return List.of(exhibits.answer(), exhibits.stages(), exhibits.gantt(), exhibits.routes(), exhibits.schedule());
    }

    private Exhibit answer() {
        long makespan = table.makespan();
        String sentence = "The line builds " + names.size() + (names.size() == 1 ? " product in " : " products in ")
                + duration(makespan) + ", on " + (line.fixedRoutes ? "fixed" : "alternative") + " routes and "
                + (line.buffered() ? "with buffers." : "without waiting.");
        Data figures = Data.EMPTY
                .with("Makespan (s)", makespan)
                .with("Sum of busy periods' numbers", table.periodSum())
                .with("Products per hour", 3600.0 * names.size() / (double) makespan)
                .with(
                        "Feeders",
                        assignment.stream()
                                .flatMap(List::stream)
                                .filter(Line.Operation::fed)
                                .count());
        return new Exhibit.Facts(
                "Design", sentence, line.buffered() ? figures.with("Waiting (s)", table.waiting(line)) : figures);
    }

    private Exhibit stages() {
        long[] busy = new long[line.stages.size()];
        table.visits().forEach(visit -> busy[visit.stage()] += visit.end() - visit.start());
        List<List<Object>> rows = IntStream.range(0, busy.length)
                .mapToObj(stage -> stage(stage, busy[stage]))
                .toList();
        return new Exhibit.Grid(
                "Feeders and operations",
                List.of("Stage", "Machines", "Busy %", "Space taken", "Feeders", "Without a feeder"),
                rows,
                true);
    }

    private List<Object> stage(int number, long busy) {
        Line.Stage stage = line.stages.get(number);
        List<Line.Operation> operations = assignment.get(number);
        long taken = operations.stream()
                .mapToLong(operation -> operation.space().getOrDefault(number, 0L))
                .sum();
        Function<Boolean, String> listed = fed -> operations.stream()
                .filter(operation -> operation.fed() == fed)
                .map(Line.Operation::name)
                .collect(Collectors.joining(", "));
        return List.of(
                stage.name(),
                stage.machines(),
                tenths(100.0 * (double) busy / stage.machines() / (double) table.makespan()),
                Line.spaceText(taken) + (stage.room() == Line.UNLIMITED ? "" : " of " + Line.spaceText(stage.room())),
                listed.apply(true),
                listed.apply(false));
    }

    private Exhibit gantt() {
        List<Exhibit.Lane> lanes = new ArrayList<>();
        long makespan = table.makespan();
        for (int number = 0; number < line.stages.size(); number++) {
            Line.Stage stage = line.stages.get(number);
            List<List<Exhibit.Bar>> machines = Stream.<List<Exhibit.Bar>>generate(ArrayList::new)
                    .limit(stage.machines())
                    .toList();
            List<Exhibit.Bar> waits = new ArrayList<>();
            addBars(number, machines, waits);
            lanes.addAll(places(stage, waits));
            for (int machine = 0; machine < stage.machines(); machine++) {
                List<Exhibit.Bar> bars = machines.get(machine);
                stage.stops().get(machine).stream()
                        .filter(stop -> stop.from() < makespan)
                        .forEach(stop -> bars.add(
                                new Exhibit.Bar("downtime", "", stop.from(), (double) Math.min(stop.to(), makespan))));
                bars.sort(Comparator.comparingDouble(Exhibit.Bar::from));
                lanes.add(new Exhibit.Lane(stage.machineName(machine), bars));
            }
        }
        return new Exhibit.Lanes("Machines", "seconds", lanes, Map.of("makespan", (double) makespan));
    }

    private void addBars(int stage, List<List<Exhibit.Bar>> machines, List<Exhibit.Bar> waits) {
        for (int product = 0; product < names.size(); product++) {
            Timetable.Passage passage = table.passages().get(product);
            String variant = line.variants.get(passage.variant()).name();
            for (int number = 0; number < passage.visits().size(); number++) {
                Timetable.Visit visit = passage.visits().get(number);
                if (visit.stage() == stage) {
                    machines.get(visit.machine())
                            .add(new Exhibit.Bar(names.get(product), variant, visit.start(), visit.end()));
                    if (passage.arrival(line, number) < visit.start()) {
                        waits.add(new Exhibit.Bar(
                                names.get(product), variant, passage.arrival(line, number), visit.start()));
                    }
                }
            }
        }
    }

    /** As many lanes as products wait at once. */
    private static List<Exhibit.Lane> places(Line.Stage stage, List<Exhibit.Bar> waits) {
        List<Exhibit.Lane> places = new ArrayList<>();
        waits.sort(Comparator.comparingDouble(Exhibit.Bar::from));
        for (Exhibit.Bar wait : waits) {
            places.stream()
                    .map(Exhibit.Lane::bars)
                    .filter(bars -> bars.get(bars.size() - 1).to() <= wait.from())
                    .findFirst()
                    .ifPresentOrElse(
                            bars -> bars.add(wait),
                            () -> places.add(new Exhibit.Lane(
                                    stage.name() + " buffer " + (places.size() + 1), new ArrayList<>(List.of(wait)))));
        }
        return places;
    }

    private Exhibit routes() {
        List<List<Object>> rows = new ArrayList<>();
        for (int product = 0; product < names.size(); product++) {
            Timetable.Passage passage = table.passages().get(product);
            String route = passage.visits().stream()
                    .map(visit -> line.stages.get(visit.stage()).machineName(visit.machine()))
                    .collect(Collectors.joining(" → "));
            rows.add(List.of(names.get(product), passage.start(), passage.end(), route));
        }
        return new Exhibit.Grid("Order of entry", List.of("Product", "Enters (s)", "Done (s)", "Route"), rows, false);
    }

    private Exhibit schedule() {
        List<List<Object>> rows = new ArrayList<>();
        for (int product = 0; product < names.size(); product++) {
            Timetable.Passage passage = table.passages().get(product);
            for (Timetable.Visit visit : passage.visits()) {
                rows.add(List.of(
                        names.get(product),
                        line.stages.get(visit.stage()).name(),
                        visit.machine() + 1,
                        visit.start(),
                        visit.end(),
                        String.join(", ", passage.operations(line, visit))));
            }
        }
        return new Exhibit.Grid(
                "Schedule", List.of("Product", "Stage", "Machine", "Start (s)", "End (s)", "Operations"), rows, false);
    }

    private static double tenths(double value) {
        return Math.rint(value * 10) / 10;
    }

    private static String duration(long seconds) {
        return Duration.ofSeconds(seconds).toString().substring("PT".length()).toLowerCase(Locale.ROOT);
    }
}
