package org.sbop.runs.design;

import java.util.List;
import java.util.Optional;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignProblem;
import org.sbop.api.run.Score;
import org.sbop.runs.effort.RunIsland;

/** The search for a design in a cluster. A design from elsewhere is put to the study's verifier, figures and all. */
final class StudyIsland extends RunIsland<Design> {
    static final String NO_TABLES =
            "The workers took no part, because the scenario was not read from tables, which they need.";

    private final ActiveDesignRun run;
    private final DesignProblem problem;

    StudyIsland(ActiveDesignRun run, DesignProblem problem) {
        super(run);
        this.run = run;
        this.problem = problem;
    }

    @Override
    public Optional<Find<Design>> best() {
        return run.best().map(design -> new Find<>(design, score(design)));
    }

    @Override
    public List<Design> front() {
        return run.front();
    }

    @Override
    public boolean accept(Find<Design> find) {
        requireAsClaimed(score(find.found()), find.score());
        return verifyAndOffer(find.found());
    }

    @Override
    public void acceptPoint(Design point) {
        verifyAndOffer(point);
    }

    private boolean verifyAndOffer(Design design) {
        requireNone(DesignChecks.problems(problem, design));
        boolean better = run.offer(design);
        run.arrived.add(design);
        return better;
    }

    private Score score(Design design) {
        return new Score(0, run.aim().maximized() ? -run.valueOf(design) : run.valueOf(design), 0);
    }
}
