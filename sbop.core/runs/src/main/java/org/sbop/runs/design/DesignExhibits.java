package org.sbop.runs.design;

import java.util.ArrayList;
import java.util.List;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.Exhibit;
import org.sbop.api.result.Search;

/** Adds to a study's own exhibits those that all studies share. */
public final class DesignExhibits {
    private DesignExhibits() {}

    public static List<Exhibit> of(DesignResult result) {
        List<Exhibit> exhibits = new ArrayList<>(result.scenario().problem().present(result));
        if (result.simulation() != null) {
            exhibits.add(Math.min(1, exhibits.size()), simulation(result.simulation()));
        }
        if (!result.notes().isEmpty()) {
            List<List<Object>> rows =
                    result.notes().stream().map(List::<Object>of).toList();
            exhibits.add(Math.min(1, exhibits.size()), new Exhibit.Grid("Notes", List.of(""), rows, true));
        }
        if (result.search() != null
                && result.search().cycles().stream()
                                .map(Search.Cycle::value)
                                .distinct()
                                .count()
                        > 1) {
            exhibits.add(search(result.search()));
        }
        return exhibits;
    }

    private static Exhibit simulation(DesignResult.Simulated simulated) {
        boolean once = simulated.replications() == 0;
        List<String> columns = once
                ? List.of("Output", "Designed", "Simulated")
                : List.of("Output", "Designed", "Simulated mean", "5th percentile", "95th percentile");
        return new Exhibit.Grid(
                once ? "In the simulator" : "In the simulator, over " + simulated.replications() + " replications",
                columns,
                simulated.outputs().stream()
                        .map(output -> List.<Object>of(
                                        output.name().replace('_', ' '),
                                        output.designed(),
                                        output.simulated(),
                                        output.low(),
                                        output.high())
                                .subList(0, columns.size()))
                        .toList(),
                true);
    }

    private static Exhibit search(Search search) {
        List<Exhibit.Point> points = search.cycles().stream()
                .map(cycle -> new Exhibit.Point((double) cycle.evaluations(), cycle.value(), ""))
                .toList();
        return new Exhibit.Plot(
                "The search",
                "evaluations",
                search.objective(),
                List.of(new Exhibit.Series("Best so far", true, points)));
    }
}
