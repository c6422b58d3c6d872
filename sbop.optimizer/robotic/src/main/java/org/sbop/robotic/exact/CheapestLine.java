package org.sbop.robotic.exact;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbop.robotic.line.Layout;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.line.PartModel;
import org.sbop.robotic.search.Incumbent;
import org.sbop.robotic.support.IntArrayKey;
import org.sbop.robotic.support.StepBudget;

/** Answers what the cheapest line with so many stations costs at given cycles, and keeps the graphs that this takes. */
public final class CheapestLine {
    /**
     * What a search found.
     *
     * @param layout the cheapest one below the cutoff, if any
     * @param cost that of the layout with all its stations paid, or else the cutoff
     * @param proven whether nothing is cheaper
     */
    public record Answer(@Nullable Layout layout, double cost, boolean proven) {}

    /** Sizes of graphs in steps, each of which leaves a few bytes behind. */
    private static final long LARGEST_GRAPH = 8_000_000;

    private static final long ALL_GRAPHS = 24_000_000;

    /** The searches recurse once for each operation, and for each model at each station. */
    private static final int DEEPEST = 2500;

    public final CostBound bound;

    private final Incumbent search;
    private final Line line;
    private final StepBudget budget;
    private final int[] nextUnlike;
    private final boolean wears;
    private final Map<IntArrayKey, LoadGraph> graphs = new HashMap<>();
    private long kept;

    CheapestLine(Incumbent search, StepBudget budget) {
        this.search = search;
        this.budget = budget;
        line = search.line;
        bound = new CostBound(line, search.target.countsCost());
        wears = line.wears();
        // Of equal stations in a row the first are built, so that passing one passes the rest.
        nextUnlike = new int[line.stations().size()];
        for (int j = nextUnlike.length - 1; j >= 0; j--) {
            nextUnlike[j] = j + 1 < nextUnlike.length && line.alike(j, j + 1) ? nextUnlike[j + 1] : j + 1;
        }
    }

    public Answer solve(int count, int[] cycles, double cutoff, long steps) {
        int operations = line.models().stream().mapToInt(PartModel::size).max().orElseThrow();
        if (operations + nextUnlike.length * (cycles.length + 3) > DEEPEST) {
            budget.spend(steps);
            return new Answer(null, cutoff, false);
        }
        LoadGraph.Node[] roots = new LoadGraph.Node[cycles.length];
        boolean complete = true;
        for (int h = 0; h < cycles.length; h++) {
            LoadGraph graph = graph(h, cycles[h], count, Math.min(LARGEST_GRAPH, steps));
            if (graph.root == null) {
                return new Answer(null, graph.complete ? Double.POSITIVE_INFINITY : cutoff, graph.complete);
            }
            roots[h] = graph.root;
            complete &= graph.complete;
        }
        boolean whole = complete;
        return budget.within(
                steps,
                allowed ->
                        new JointSearch(search, bound, nextUnlike, cycles, cutoff, allowed).run(roots, count, whole));
    }

    /** Whether a model is known not to fit on so many stations, whatever their tools last. */
    boolean cannotFit(int model, int cycle, int count) {
        LoadGraph graph = graph(model, cycle, count, LARGEST_GRAPH);
        return graph.root == null && graph.complete;
    }

    private LoadGraph graph(int model, int cycle, int count, long steps) {
        IntArrayKey key = new IntArrayKey(new int[] {model, cycle, count});
        LoadGraph graph = graphs.get(key);
        if (graph == null || (!graph.complete && graph.size < steps)) {
            if (kept > ALL_GRAPHS) {
                graphs.clear();
                kept = 0;
            }
            boolean noChoice = count == nextUnlike.length || nextUnlike[0] == nextUnlike.length;
            LoadGraph.Detail detail =
                    wears ? LoadGraph.Detail.ALL : noChoice ? LoadGraph.Detail.ONE : LoadGraph.Detail.MAXIMAL;
            graph = budget.within(
                    steps, allowed -> new LoadGraph(line, nextUnlike, model, cycle, count, detail, allowed));
            graphs.put(key, graph);
            kept += graph.size;
        }
        return graph;
    }
}
