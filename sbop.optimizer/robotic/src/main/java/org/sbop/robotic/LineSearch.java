package org.sbop.robotic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.sbop.api.design.DesignRun;
import org.sbop.api.model.BadInputException;
import org.sbop.api.run.NoScheduleException;
import org.sbop.robotic.exact.ExactSearch;
import org.sbop.robotic.exact.SurrogateProblems;
import org.sbop.robotic.line.Layout;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.line.PartModel;
import org.sbop.robotic.output.Designs;
import org.sbop.robotic.output.ProfitCurve;
import org.sbop.robotic.search.FirstFit;
import org.sbop.robotic.search.Incumbent;
import org.sbop.robotic.search.SearchObjective;
import org.sbop.robotic.support.StepBudget;
import org.sbop.robotic.support.Words;
import org.sbop.robotic.tools.Pricing;

/** One run of a strategy: it offers the designs, and reports bounds, the profit curve and notes. */
final class LineSearch {
    private final Line line;
    private final DesignRun run;
    private final StepBudget budget;
    private final Incumbent incumbent;
    private final ProfitCurve curve;

    LineSearch(Line line, OptionalInt ownLimit, DesignRun run) {
        this.line = line;
        this.run = run;
        budget = new StepBudget(run);
        SearchObjective target = run.aim().maximized() ? SearchObjective.PROFIT : SearchObjective.CYCLE_TIME;
        incumbent = new Incumbent(
                line, target, line.maxCycles(), line.limit(), priced -> run.offer(Designs.of(line, ownLimit, priced)));
        curve = new ProfitCurve(line);
    }

    void run() {
        if (run.best().filter(design -> Designs.layout(line, design).isEmpty()).isPresent()) {
            throw new BadInputException(
                    "--plan",
                    "The design to start from does not keep to the limit of " + Words.count(line.limit(), "station")
                            + ".",
                    "Leave it out, or set stations=N for this run to allow more.");
        }
        if (run.strategy().equals(LineProblem.EXACT)) {
            exact();
        } else {
            heuristic();
        }
        reportCurve();
        run.best().flatMap(design -> Designs.layout(line, design)).ifPresent(this::noteMissedDemand);
        run.best()
                .map(design -> design.kpis().getOrDefault("plan_lateness_hours", 0.0))
                .filter(hours -> hours > 0)
                .ifPresent(
                        hours -> run.note("In the real calendar, tools run out before a break by " + Words.number(hours)
                                + " h in all, which stops the line. Unless their remaining lives are the cause, "
                                + (line.slots().isEmpty() ? "" : "allow more time for changes, or ")
                                + "leave out 'between_breaks' to design for the longest time between two breaks."));
    }

    private void noteMissedDemand(Layout layout) {
        for (int h = 0; h < layout.cycles.length && line.priced(); h++) {
            PartModel model = line.model(h);
            int cycle = layout.cycles[h];
            if (cycle > model.market().cycle()) {
                run.note("At " + cycle + " s, the model '" + model.id() + "' makes "
                        + Words.number(Math.rint(model.market().parts(cycle))) + " of the "
                        + Words.number(model.market().demand())
                        + " parts in demand. To insist on them, give it 'max_cycle_seconds: "
                        + model.market().cycle() + "'.");
            }
        }
    }

    private void exact() {
        new FirstFit(line).quick().ifPresent(incumbent::consider);
        ExactSearch search = new ExactSearch(incumbent, budget);
        boolean first = true;
        do {
            run.best().flatMap(design -> Designs.layout(line, design)).ifPresent(incumbent::consider);
            search.round();
            if (first && line.priced()) {
                curve.sweep(incumbent, search.cheapest, budget);
                reportCurve();
            }
            first = false;
            if (search.proven() && incumbent.best().isEmpty()) {
                throw new NoScheduleException("No design is possible: " + search.cause());
            }
            if (incumbent.best().isPresent()) {
                run.endCycle(Map.of("bound", inAimsSense(search.bound())));
            }
            run.bound(inAimsSense(search.relaxedBound()));
            run.bound(inAimsSense(search.bound()));
        } while (!search.proven() && !budget.over());
        if (line.priced()) {
            curve.sweep(incumbent.alternatives(), incumbent.pricing);
        }
    }

    /** Rounded as the figures of designs are. */
    private double inAimsSense(double value) {
        return Words.rounded(run.aim().maximized() ? value : -value, 2);
    }

    private void heuristic() {
        List<FirstFit.Pass> passes = new ArrayList<>();
        new FirstFit(line).run(incumbent.target, budget, pass -> {
            passes.add(pass);
            take(pass.layout());
        });
        if (run.strategy().equals(LineProblem.ALGORITHM_2)) {
            SurrogateProblems surrogate = new SurrogateProblems(line, budget);
            for (int k = 0; k < passes.size() && !budget.over(); k++) {
                surrogate.improve(passes.get(k)).forEach(this::take);
            }
            if (surrogate.cutShort()) {
                run.note("Some surrogate problems were cut short; their best answers so far were used.");
            }
        }
        if (run.best().isEmpty() && !budget.over()) {
            throw new NoScheduleException("The strategy '" + run.strategy() + "' found no design on at most "
                    + Words.count(line.limit(), "station")
                    + ". The strategy 'exact' finds one, or says why there is none.");
        }
    }

    private void take(Layout layout) {
        Pricing.Priced priced = incumbent.pricing.price(layout);
        incumbent.accept(priced);
        curve.add(priced);
        if (priced.workable()) {
            run.endCycle(
                    Map.of("cycle_time", line.meanCycle(layout.cycles), "stations", (double) layout.used().length));
        }
    }

    private void reportCurve() {
        if (line.priced()) {
            incumbent.best().ifPresent(curve::add);
            run.finding(ProfitCurve.FINDING, curve.finding());
        }
    }
}
