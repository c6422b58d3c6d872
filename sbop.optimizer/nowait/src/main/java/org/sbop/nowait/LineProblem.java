package org.sbop.nowait;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignProblem;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignRun;
import org.sbop.api.design.Exhibit;
import org.sbop.api.design.Trial;
import org.sbop.nowait.line.Criterion;
import org.sbop.nowait.line.Designs;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.output.LineExhibits;
import org.sbop.nowait.output.LineTrial;
import org.sbop.nowait.verifier.DesignVerifier;

/** A no-wait line as the platform sees it. */
final class LineProblem implements DesignProblem {
    final Line line;
    private final Consumer<String> loadSolver;

    LineProblem(Line line, Consumer<String> loadSolver) {
        this.line = line;
        this.loadSolver = loadSolver;
    }

    @Override
    public List<Aim> aims() {
        return Stream.of(Criterion.values()).map(Criterion::aim).toList();
    }

    @Override
    public List<Strategy> strategies() {
        return Strategies.ALL;
    }

    @Override
    public void optimize(DesignRun run) {
        new Strategies(line, run, loadSolver).optimize();
    }

    @Override
    public List<String> verify(Design design) {
        return DesignVerifier.check(line, design);
    }

    @Override
    public Trial trial(Design design) {
        return LineTrial.of(line, Designs.timetable(line, design));
    }

    @Override
    public List<Exhibit> present(DesignResult result) {
        return LineExhibits.of(line, Designs.timetable(line, result.design()));
    }
}
