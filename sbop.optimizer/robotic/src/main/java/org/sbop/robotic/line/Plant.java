package org.sbop.robotic.line;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.BadInputException;

/**
 * What a scenario says, before a run has settled how many stations there may be.
 *
 * @param listed with the stations that the scenario names
 * @param stated whether the scenario limits the stations
 * @param spare what further stations are like, if that is known
 */
public record Plant(Line listed, boolean stated, @Nullable Station spare) {
    public static final int MOST_STATIONS = 1000;

    /** The line with the run's own limit on stations, or else with the scenario's. */
    public Line line(OptionalInt ownLimit) {
        if (ownLimit.isEmpty() && !stated) {
            throw new BadInputException(
                    "",
                    "The scenario does not say how many stations the line may have.",
                    "Give the scenario the setting 'stations', or set stations=N for this run.");
        }
        int limit = ownLimit.orElse(listed.limit());
        int known = listed.stations().size();
        int most = spare == null ? known : MOST_STATIONS;
        if (limit < 1 || limit > most) {
            throw new BadInputException(
                    "--set",
                    "The line cannot have " + limit + " stations.",
                    "Give a number from 1 to " + most + (spare == null ? ", or add rows to 'robots'." : "."));
        }
        List<Station> stations = spare == null ? listed.stations() : extended(listed.stations(), spare, limit);
        boolean timeForAll = listed.slots().stream().allMatch(count -> count >= limit);
        return new Line(
                stations,
                limit,
                listed.models().stream()
                        .map(model -> on(model, known, stations.size()))
                        .toList(),
                listed.ticks(),
                listed.stretch(),
                listed.breaksPerYear(),
                timeForAll ? List.of() : listed.slots(),
                listed.breaks());
    }

    /** With copies of the spare at the end, up to that many. */
    public static List<Station> extended(List<Station> stations, Station spare, int count) {
        List<Station> all = new ArrayList<>(stations);
        Set<String> taken = stations.stream().map(Station::id).collect(Collectors.toSet());
        for (int number = all.size() + 1; all.size() < count; number++) {
            if (!taken.contains("S" + number)) {
                all.add(new Station(
                        "S" + number, spare.cost(), spare.life(), spare.toolCost(), spare.handling(), spare.life()));
            }
        }
        return List.copyOf(all);
    }

    private static PartModel on(PartModel model, int known, int count) {
        List<Operation> operations = new ArrayList<>();
        for (Operation o : model.operations()) {
            BitSet stations = (BitSet) o.stations().clone();
            stations.set(known, count, o.anywhere());
            operations.add(new Operation(o.id(), o.spots(), o.time(), o.after(), stations, o.anywhere()));
        }
        return new PartModel(
                model.id(), model.market(), model.share(), model.maxCycle(), model.capped(), List.copyOf(operations));
    }
}
