package org.sbop.nowait.placement;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sbop.nowait.line.Criterion;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.line.Route;
import org.sbop.nowait.line.Timetable;

/** Places one product after another as early as it can pass the line, also into gaps that others have left. */
public final class ProductPlacer {
    /** A product may enter before so many of those ahead of it in the sequence. Few keep the tracks short. */
    private static final int OVERTAKING = 1;

    /** More places than this are not used, however large a buffer is. */
    private static final int MOST_PLACES = 64;

    private final BusyTimes[][] machines;
    private final BusyTimes[][] places;
    private final int[] least;

    public ProductPlacer(Line line) {
        machines = line.stages.stream()
                .map(stage -> stage.stops().stream().map(BusyTimes::new).toArray(BusyTimes[]::new))
                .toArray(BusyTimes[][]::new);
        places = line.stages.stream()
                .map(stage -> Stream.generate(() -> new BusyTimes(List.of()))
                        .limit(Math.min(stage.buffer(), Math.min(MOST_PLACES, line.products.length)))
                        .toArray(BusyTimes[]::new))
                .toArray(BusyTimes[][]::new);
        least = new int[machines.length];
    }

    public static Timetable timetable(Line line, Route[] sequence) {
        return layout(line, sequence).timetable(sequence);
    }

    public static Placements layout(Line line, Route[] sequence) {
        ProductPlacer board = new ProductPlacer(line);
        Placements layout = new Placements(line);
        for (int position = 0; position < sequence.length; position++) {
            board.place(sequence[position], layout, position);
        }
        return layout;
    }

    /** Holds just the products before a position, as they were placed, and readies a trial to go on from there. */
    public void rewind(Route[] sequence, Placements layout, int position, Placements trial) {
        trial.copy(layout, Math.max(0, position - OVERTAKING), position);
        for (int stage = 0; stage < machines.length; stage++) {
            for (BusyTimes track : machines[stage]) {
                track.clear();
            }
            for (BusyTimes track : places[stage]) {
                track.clear();
            }
        }
        int floor = layout.floor[position];
        int first = position;
        while (layout.reach[first] > floor) {
            first--;
        }
        for (; first < position; first++) {
            take(sequence[first], layout, layout.at(first), floor);
        }
    }

    public void place(Route route, Placements layout, int position) {
        int at = layout.at(position);
        int floor = layout.floor[position];
        findTimes(route, layout, at, floor);
        long periods = layout.periods[position];
        for (int visit = 0; visit < route.visits; visit++) {
            int start = layout.start[at + visit];
            layout.machine[at + visit] = tightest(machines[route.stage[visit]], start, route.length[visit], floor);
            periods += Criterion.periods(start, route.length[visit]);
        }
        take(route, layout, at, floor);
        int last = route.visits - 1;
        layout.periods[position + 1] = periods;
        layout.reach[position + 1] = Math.max(layout.reach[position], layout.start[at + last] + route.length[last]);
        int entered = position < OVERTAKING ? 0 : layout.start[at];
        for (int ahead = Math.max(0, position - OVERTAKING); ahead < position; ahead++) {
            entered = Math.min(entered, layout.start[layout.at(ahead)]);
        }
        layout.floor[position + 1] = Math.max(floor, entered);
    }

    /** Where a product would have to wait and cannot, its visits since the last buffer are put off by as much. */
    private void findTimes(Route route, Placements layout, int at, int floor) {
        Arrays.fill(least, 0, route.visits, floor);
        int visit = 0;
        while (visit < route.visits) {
            int stage = route.stage[visit];
            int arrival = visit == 0 ? floor : layout.start[at + visit - 1] + route.lead[visit];
            int from = Math.max(arrival, least[visit]);
            int start = Integer.MAX_VALUE;
            for (int machine = 0; machine < machines[stage].length && start > from; machine++) {
                start = Math.min(start, machines[stage][machine].earliest(from, route.length[visit]));
            }
            layout.start[at + visit] = start;
            layout.place[at + visit] = -1;
            int welcome = visit == 0 ? arrival : start;
            for (int place = 0; place < places[stage].length && welcome > arrival; place++) {
                welcome = Math.min(welcome, places[stage][place].takenUntil(start));
                layout.place[at + visit] = place;
            }
            if (welcome <= arrival) {
                visit++;
                continue;
            }
            do {
                welcome -= route.lead[visit--];
                least[visit] = welcome;
            } while (visit > 0 && places[route.stage[visit]].length == 0);
        }
    }

    /** Of the machines that are free then, the one that has been idle for the shortest time. */
    private static int tightest(BusyTimes[] stage, int start, int length, int floor) {
        int best = 0;
        int latest = -1;
        for (int machine = 0; stage.length > 1 && machine < stage.length; machine++) {
            int idleSince = Math.max(floor, stage[machine].takenUntil(start + length));
            if (idleSince > latest && idleSince <= start && stage[machine].earliest(start, length) == start) {
                latest = idleSince;
                best = machine;
            }
        }
        return best;
    }

    private void take(Route route, Placements layout, int at, int floor) {
        for (int visit = 0; visit < route.visits; visit++) {
            int stage = route.stage[visit];
            int start = layout.start[at + visit];
            machines[stage][layout.machine[at + visit]].take(start, start + route.length[visit], floor);
            if (layout.place[at + visit] >= 0) {
                places[stage][layout.place[at + visit]].take(
                        layout.start[at + visit - 1] + route.lead[visit], start, floor);
            }
        }
    }
}
