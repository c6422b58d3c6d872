package org.sbop.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sbop.api.result.Search;

/** How a search went, and who improved the plan when. */
final class Searches {
    private Searches() {}

    static View.@Nullable SearchSummary of(@Nullable Search search) {
        if (search == null) {
            return null;
        }
        // A late plan's value is mostly lateness, so its distance from the bound says nothing.
        boolean late = search.levels() != null && search.levels().hoursLate() > 0;
        return new View.SearchSummary(
                search.strategy(),
                search.objective(),
                Long.toString(search.seed()), // JavaScript's numbers would round it
                View.Worth.of(search.value(), search.levels()),
                late ? null : Values.finite(search.bound()),
                search.evaluations(),
                search.seconds(),
                search.stop(),
                search.cycles().stream().map(cycle -> cycle(search, cycle)).toList(),
                search.contributions().stream()
                        .map(total -> contribution(search, total))
                        .toList());
    }

    /** The cycles of release 1.0 have no levels, and their values may hide any lateness. */
    private static View.Cycle cycle(Search search, Search.Cycle cycle) {
        boolean unreadable = search.levels() != null && cycle.levels() == null;
        return new View.Cycle(
                cycle.number(),
                unreadable ? new View.Worth(null, null) : View.Worth.of(cycle.value(), cycle.levels()),
                Values.finite(cycle.measures()));
    }

    private static View.Contribution contribution(Search search, Search.Contribution total) {
        List<View.Turn> turns = search.turns().stream()
                .filter(turn -> turn.contribution().strategy().equals(total.strategy()))
                .map(turn -> new View.Turn(
                        turn.situation(),
                        turn.from(),
                        turn.to(),
                        turn.contribution().improvements(),
                        gain(turn.contribution())))
                .toList();
        return new View.Contribution(total.strategy(), total.improvements(), gain(total), turns);
    }

    private static View.Worth gain(Search.Contribution contribution) {
        return View.Worth.of(contribution.gain(), contribution.levels());
    }
}
