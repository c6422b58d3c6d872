package org.sbop.nowait;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.sbop.api.design.DesignProblem;
import org.sbop.api.design.DesignRun;
import org.sbop.api.model.BadInputException;
import org.sbop.nowait.annealing.AnnealingSearch;
import org.sbop.nowait.flowshop.Delays;
import org.sbop.nowait.flowshop.TourSearch;
import org.sbop.nowait.line.Criterion;
import org.sbop.nowait.line.Designs;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.line.Route;
import org.sbop.nowait.line.StageChoices;
import org.sbop.nowait.line.Timetable;
import org.sbop.nowait.placement.ProductPlacer;
import org.sbop.nowait.search.FirstRoutes;
import org.sbop.nowait.search.Incumbent;
import org.sbop.nowait.search.MixedSequence;
import org.sbop.nowait.search.Search;
import org.sbop.nowait.search.WorkBounds;

/** The ways to search, and which search a line gets. */
final class Strategies {
    private static final String AUTO = "auto";
    private static final String HEURISTIC = "heuristic";
    private static final String EXACT = "exact";

    static final List<DesignProblem.Strategy> ALL = List.of(
            new DesignProblem.Strategy(
                    AUTO, "The heuristic, and the exact solver where the line is small enough for a proof"),
            new DesignProblem.Strategy(
                    HEURISTIC, "Annealing over order, routes and feeders, or a genetic search for a pure flow shop"),
            new DesignProblem.Strategy(EXACT, "CP-SAT: the optimum with a proof, or the best design with a bound"));

    private static final int MOST_CHOICES = 200_000;
    private static final double SOLVER_SHARE = 0.6;

    private final Line line;
    private final DesignRun run;
    private final Consumer<String> loadSolver;

    /** @param loadSolver takes the name of the strategy, and throws {@code BadInputException} if there is no solver */
    Strategies(Line line, DesignRun run, Consumer<String> loadSolver) {
        this.line = line;
        this.run = run;
        this.loadSolver = loadSolver;
    }

    void optimize() {
        if (!run.parameters().isEmpty()) {
            throw new BadInputException(
                    "--set",
                    "The strategy '" + run.strategy() + "' has no parameters, but got "
                            + new TreeSet<>(run.parameters().keySet()) + ".",
                    "Leave them out; routes and buffers are settings of the scenario.");
        }
        if (run.strategy().equals(EXACT)) {
            loadSolver.accept(EXACT);
        }
        StageChoices choices = StageChoices.of(line);
        Timetable first =
                run.best().map(design -> Designs.timetable(line, design)).orElseGet(() -> firstTimetable(choices));
        Incumbent incumbent = new Incumbent(line, run, first);
        incumbent.bound(WorkBounds.of(line, choices, incumbent.criterion));
        Optional<Delays> flowShop =
                incumbent.criterion == Criterion.MAKESPAN ? Delays.of(line, choices) : Optional.empty();
        search(
                flowShop.isPresent()
                        ? new TourSearch(flowShop.get(), run, incumbent)
                        : new AnnealingSearch(line, choices, run, incumbent),
                incumbent);
        incumbent.offer();
    }

    private Timetable firstTimetable(StageChoices choices) {
        List<Route> ofVariants = FirstRoutes.find(line, choices, run);
        List<Route> routes =
                Arrays.stream(line.products).mapToObj(ofVariants::get).toList();
        return ProductPlacer.timetable(line, MixedSequence.of(line, routes, new SplittableRandom(run.seed())));
    }

    private void search(Search search, Incumbent incumbent) {
        if (run.strategy().equals(EXACT)) {
            search.warmUp();
            if (!incumbent.done()) {
                requireSize(search.modelSize());
                search.solve(1);
            }
            return;
        }
        if (run.strategy().equals(AUTO) && search.mayProve()) {
            search.warmUp();
            if (!incumbent.done() && search.suitsSolver() && solverLoads()) {
                search.solve(SOLVER_SHARE);
            }
        }
        search.improve();
    }

    private static void requireSize(long choices) {
        if (choices > MOST_CHOICES) {
            throw new BadInputException(
                    "--strategy",
                    "The exact model of this line has " + choices + " choices, and at most " + MOST_CHOICES
                            + " are possible.",
                    "Choose the strategy auto or heuristic.");
        }
    }

    private boolean solverLoads() {
        try {
            loadSolver.accept(EXACT);
            return true;
        } catch (BadInputException missing) {
            run.note("Only the heuristic searched. " + missing.faults().get(0).problem());
            return false;
        }
    }
}
