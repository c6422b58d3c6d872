package org.sbop.robotic.exact;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sbop.robotic.line.Layout;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.search.FirstFit;
import org.sbop.robotic.search.Incumbent;
import org.sbop.robotic.search.SearchObjective;
import org.sbop.robotic.support.StepBudget;
import org.sbop.robotic.tools.Pricing;

/**
 * What Algorithm 2 of the thesis adds to each pass of Algorithm 1: the shortest cycles with one station fewer, and if
 * those are not as short as the pass's own, with as many.
 */
public final class SurrogateProblems {
    /** Small problems are solved well within these; large ones must leave time for the other passes. */
    private static final int MOST_ROUNDS = 6;

    private final Line line;
    private final StepBudget budget;

    /** By number of stations. Bounds only fall from pass to pass, so an answer holds for as long as it meets them. */
    private final Map<Integer, Optional<Layout>> answers = new HashMap<>();

    private boolean cutShort;

    public SurrogateProblems(Line line, StepBudget budget) {
        this.line = line;
        this.budget = budget;
    }

    /** Whether a problem was left without a proof. */
    public boolean cutShort() {
        return cutShort;
    }

    public List<Layout> improve(FirstFit.Pass pass) {
        int[] bounds = pass.bounds().stream().mapToInt(bound -> bound).toArray();
        int count = pass.layout().used().length;
        Optional<Layout> fewer = count > 1 ? solve(count - 1, bounds) : Optional.empty();
        if (fewer.isPresent() && meets(fewer.get(), pass.layout().cycles)) {
            return List.of(fewer.get());
        }
        return Stream.concat(fewer.stream(), solve(count, bounds).stream()).toList();
    }

    private Optional<Layout> solve(int count, int[] bounds) {
        Optional<Layout> answer = answers.get(count);
        if (answer == null || (answer.isPresent() && !meets(answer.get(), bounds))) {
            Incumbent incumbent = new Incumbent(line, SearchObjective.SURROGATE, bounds, count, priced -> {});
            ExactSearch search = new ExactSearch(incumbent, budget);
            for (int round = 0; round < MOST_ROUNDS && !search.proven() && !budget.over(); round++) {
                search.round();
            }
            cutShort |= !search.proven();
            answer = incumbent.best().map(Pricing.Priced::layout);
            answers.put(count, answer);
        }
        return answer;
    }

    private static boolean meets(Layout layout, int[] bounds) {
        return IntStream.range(0, bounds.length).allMatch(h -> layout.cycles[h] <= bounds[h]);
    }
}
