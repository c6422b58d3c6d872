package org.sbop.robotic;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignProblem;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignRun;
import org.sbop.api.design.Exhibit;
import org.sbop.api.design.Trial;
import org.sbop.api.model.BadInputException;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.line.Plant;
import org.sbop.robotic.output.Designs;
import org.sbop.robotic.output.LineExhibits;
import org.sbop.robotic.output.LineTrial;
import org.sbop.robotic.tools.Pricing;
import org.sbop.robotic.verifier.DesignVerifier;

/** One robotic line as the platform sees it. */
final class LineProblem implements DesignProblem {
    static final String EXACT = "exact";
    static final String ALGORITHM_1 = "algorithm-1";
    static final String ALGORITHM_2 = "algorithm-2";

    private static final Aim PROFIT =
            new Aim("profit", "profit", true, "The yearly revenue, less the cost of stations and tools.");
    private static final Aim CYCLE_TIME =
            new Aim("cycle-time", "cycle_time", false, "The longest cycle time of any model, in seconds.");

    private final Plant plant;

    LineProblem(Plant plant) {
        this.plant = plant;
    }

    Plant plant() {
        return plant;
    }

    @Override
    public List<Aim> aims() {
        return plant.listed().priced() ? List.of(PROFIT, CYCLE_TIME) : List.of(CYCLE_TIME);
    }

    @Override
    public List<Strategy> strategies() {
        return List.of(
                new Strategy(EXACT, "Branch and bound, which proves its design the best or gives a bound."),
                new Strategy(ALGORITHM_1, "First fit, longest operation first, at ever shorter cycles."),
                new Strategy(
                        ALGORITHM_2, "Algorithm 1, with the shortest cycles for each of its numbers of stations."));
    }

    @Override
    public void optimize(DesignRun run) {
        OptionalInt ownLimit = ownLimit(run.parameters());
        new LineSearch(plant.line(ownLimit), ownLimit, run).run();
    }

    @Override
    public List<String> verify(Design design) {
        return new DesignVerifier(lineOf(design), design).problems();
    }

    @Override
    public Design reprice(Design design) {
        Line line = lineOf(design);
        return Designs.layout(line, design)
                .map(new Pricing(line)::price)
                .filter(Pricing.Priced::workable)
                .map(priced -> Designs.of(line, Designs.ownLimit(design), priced))
                .orElse(design);
    }

    @Override
    public Trial trial(Design design) {
        Line line = lineOf(design);
        double cost =
                design.kpis().getOrDefault("station_cost", 0.0) + design.kpis().getOrDefault("tool_cost", 0.0);
        return new LineTrial(line, Designs.layout(line, design).orElseThrow()).trial(cost);
    }

    @Override
    public List<Exhibit> present(DesignResult result) {
        return new LineExhibits(lineOf(result.design()), result).all();
    }

    private Line lineOf(Design design) {
        return plant.line(Designs.ownLimit(design));
    }

    private static OptionalInt ownLimit(Map<String, String> parameters) {
        OptionalInt limit = OptionalInt.empty();
        for (Map.Entry<String, String> entry : new TreeMap<>(parameters).entrySet()) {
            if (!entry.getKey().equalsIgnoreCase("stations")) {
                throw new BadInputException(
                        "--set",
                        "A robotic line has no setting '" + entry.getKey() + "'.",
                        "The only one is 'stations'.");
            }
            try {
                limit = OptionalInt.of(Integer.parseInt(entry.getValue().strip()));
            } catch (NumberFormatException e) {
                throw new BadInputException(
                        "--set",
                        "'" + entry.getValue() + "' is not a number of stations.",
                        "Give a whole number, as in stations=4.");
            }
        }
        return limit;
    }
}
