package org.sbop.nowait.output;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.Trial;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.line.Timetable;

/**
 * A timetable at work. Products enter as planned, and every machine keeps its planned order. A finished product stays
 * on its machine, and blocks it, until the way ahead is as clear as the plan had it when the product was to leave.
 */
public final class LineTrial {
    /** A visit or a downtime, with the positions of the steps that begin and end its hold on the machine. */
    private static final class Hold {
        final int start;
        final int end;
        final int enter;
        final int leave;

        /** For a visit: when it was to get to the stage, and the visit that it comes from. */
        int arrival;

        @Nullable
        Hold previous;

        boolean downtime;

        Hold(int start, int end, int enter, int leave) {
            this.start = start;
            this.end = end;
            this.enter = enter;
            this.leave = leave;
        }
    }

    private record Draft(@Nullable String station, int seconds, int release, List<Integer> after) {}

    private final Line line;
    private final List<Draft> drafts = new ArrayList<>();

    /** By stage and machine. */
    private final List<List<List<Hold>>> holds = new ArrayList<>();

    /** By product, its first and its last step. */
    private final List<int[]> spans = new ArrayList<>();

    private final List<Integer> operations = new ArrayList<>();
    private final List<Integer> transports = new ArrayList<>();

    private LineTrial(Line line) {
        this.line = line;
        for (Line.Stage stage : line.stages) {
            holds.add(Stream.<List<Hold>>generate(ArrayList::new)
                    .limit(stage.machines())
                    .toList());
        }
    }

    public static Trial of(Line line, Timetable table) {
        LineTrial trial = new LineTrial(line);
        table.passages().forEach(trial::addProduct);
        Map<String, Integer> stations = new LinkedHashMap<>();
        for (int stage = 0; stage < line.stages.size(); stage++) {
            for (int machine = 0; machine < line.stages.get(stage).machines(); machine++) {
                stations.put(station(stage, machine), 1);
                trial.keepOrder(
                        line.stages.get(stage).stops().get(machine),
                        trial.holds.get(stage).get(machine));
            }
            trial.blockWhileTaken(stage);
        }
        List<Trial.Step> steps = trial.drafts.stream()
                .map(draft -> new Trial.Step(
                        draft.station(), draft.seconds(), draft.release(), draft.after(), draft.station() != null))
                .toList();
        return new Trial(stations, steps, trial.measures(table));
    }

    private static String station(int stage, int machine) {
        return "stage-" + (stage + 1) + "-machine-" + (machine + 1);
    }

    private int add(@Nullable String station, int seconds, int release, int after) {
        drafts.add(new Draft(station, seconds, release, new ArrayList<>(after < 0 ? List.of() : List.of(after))));
        return drafts.size() - 1;
    }

    private void link(int earlier, int later) {
        drafts.get(later).after().add(earlier);
    }

    private void addProduct(Timetable.Passage passage) {
        int first = drafts.size();
        int last = -1;
        Hold previous = null;
        for (int number = 0; number < passage.visits().size(); number++) {
            Timetable.Visit visit = passage.visits().get(number);
            int arrival = passage.arrival(line, number);
            if (previous != null && arrival > previous.end) {
                last = add(null, arrival - previous.end, 0, last);
                transports.add(last);
            }
            // A planned wait in a buffer may be what lets the product pass the stages after it.
            int enter = add(null, 0, previous == null || visit.start() > arrival ? visit.start() : 0, last);
            last = enter;
            for (Line.Step step : passage.steps(line, visit)) {
                last = add(station(visit.stage(), visit.machine()), step.seconds(), 0, last);
                operations.add(last);
            }
            last = add(null, 0, 0, last);
            Hold hold = new Hold(visit.start(), visit.end(), enter, last);
            hold.arrival = arrival;
            hold.previous = previous;
            holds.get(visit.stage()).get(visit.machine()).add(hold);
            previous = hold;
        }
        spans.add(new int[] {first, last});
    }

    /** A downtime begins once its machine is cleared, and takes its full time. */
    private void keepOrder(List<Line.Stop> stops, List<Hold> machine) {
        for (Line.Stop stop : stops) {
            int enter = add(null, 0, stop.from(), -1);
            Hold hold = new Hold(stop.from(), stop.to(), enter, add(null, stop.to() - stop.from(), 0, enter));
            hold.downtime = true;
            machine.add(hold);
        }
        machine.sort(Comparator.comparingInt(hold -> hold.start));
        for (int i = 1; i < machine.size(); i++) {
            link(machine.get(i - 1).leave, machine.get(i).enter);
        }
    }

    private void blockWhileTaken(int stage) {
        List<Hold> queue = holds.get(stage).stream()
                .flatMap(List::stream)
                .filter(hold -> !hold.downtime)
                .sorted(Comparator.comparingInt(hold -> hold.start))
                .toList();
        Set<Hold> buffered = line.stages.get(stage).buffer() == 0
                ? Set.of()
                : waitForPlaces(queue, line.stages.get(stage).buffer());
        for (List<Hold> machine : holds.get(stage)) {
            for (int i = 0; i < machine.size(); i++) {
                Hold previous = machine.get(i).previous;
                if (previous != null && !buffered.contains(machine.get(i))) {
                    waitForMachine(previous, machine, i - 1);
                }
            }
        }
    }

    /** With a transport between them, the machine may have been planned to be cleared only while the product travels. */
    private void waitForMachine(Hold leaving, List<Hold> machine, int ahead) {
        while (ahead >= 0 && machine.get(ahead).start > leaving.end) {
            ahead--;
        }
        if (ahead >= 0) {
            Hold hold = machine.get(ahead);
            link(hold.end <= leaving.end ? hold.leave : hold.enter, leaving.leave);
        }
    }

    /**
     * Lets a product leave for the buffer once all but so many of those ahead of it have moved on to a machine.
     *
     * @return the visits that have a place; the others overtake a full buffer
     */
    private Set<Hold> waitForPlaces(List<Hold> queue, int places) {
        Set<Hold> buffered = new HashSet<>();
        int[] allEntered = new int[queue.size()];
        for (int rank = 0; rank < queue.size(); rank++) {
            Hold hold = queue.get(rank);
            allEntered[rank] = add(null, 0, 0, hold.enter);
            if (rank > 0) {
                link(allEntered[rank - 1], allEntered[rank]);
            }
            long overtaken = queue.subList(rank + 1, queue.size()).stream()
                    .filter(later -> later.previous != null && later.arrival < hold.start)
                    .count();
            Hold leaving = hold.previous;
            if (leaving != null && overtaken < places) {
                buffered.add(hold);
                int ahead = (int) (rank - places + overtaken);
                while (ahead >= 0 && queue.get(ahead).start > leaving.end) {
                    ahead--;
                }
                if (ahead >= 0) {
                    link(allEntered[ahead], leaving.leave);
                }
            }
        }
        return buffered;
    }

    private List<Trial.Measure> measures(Timetable table) {
        double hourly = 3600.0 * spans.size();
        return List.of(
                new Trial.Measure("makespan", (double) table.makespan(), this::makespan),
                new Trial.Measure(
                        "products_per_hour", hourly / (double) table.makespan(), times -> hourly / makespan(times)),
                new Trial.Measure("waiting", (double) table.waiting(line), this::waiting),
                new Trial.Measure("period_sum", (double) table.periodSum(), this::periodSum));
    }

    private double makespan(Trial.Times times) {
        return spans.stream().mapToDouble(span -> times.end(span[1])).max().orElseThrow();
    }

    /** The time that products are in the line, less that in which they are worked on or moved. */
    private double waiting(Trial.Times times) {
        double inLine = spans.stream()
                .mapToDouble(span -> times.end(span[1]) - times.start(span[0]))
                .sum();
        double busy = Stream.concat(operations.stream(), transports.stream())
                .mapToDouble(step -> times.end(step) - times.start(step))
                .sum();
        // The sums of fractions leave a trace where there is no waiting at all.
        return Math.rint((inLine - busy) * 1000) / 1000 + 0.0;
    }

    private double periodSum(Trial.Times times) {
        return operations.stream()
                .mapToDouble(
                        step -> (times.end(step) - times.start(step)) * (times.end(step) + times.start(step) + 1) / 2)
                .sum();
    }
}
