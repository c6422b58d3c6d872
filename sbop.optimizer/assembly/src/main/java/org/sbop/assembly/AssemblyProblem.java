package org.sbop.assembly;

import java.util.List;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignProblem;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignRun;
import org.sbop.api.design.Exhibit;
import org.sbop.api.design.Trial;

/** A plant with its products' subassemblies. */
record AssemblyProblem(Plant plant, List<Subassemblies> graphs) implements DesignProblem {
    @Override
    public List<Aim> aims() {
        return List.of(new Aim(
                "cost",
                "penalized_cost",
                false,
                "The front of cost and shortage; its design with the least shortage is marked."));
    }

    @Override
    public List<Strategy> strategies() {
        return AssemblySearch.STRATEGIES;
    }

    @Override
    public void optimize(DesignRun run) {
        new AssemblySearch(plant, graphs, run).search();
    }

    @Override
    public List<String> verify(Design design) {
        return AssemblyVerifier.problems(plant, design);
    }

    @Override
    public Design reprice(Design design) {
        Layouts layouts = new Layouts(plant, graphs);
        return layouts.design(layouts.of(design));
    }

    @Override
    public Trial trial(Design design) {
        return AssemblyTrial.of(new Layouts(plant, graphs).of(design));
    }

    @Override
    public List<Exhibit> present(DesignResult result) {
        return new AssemblyExhibits(plant, graphs, new Layouts(plant, graphs).of(result.design())).of(result);
    }
}
