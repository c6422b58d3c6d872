package org.sbop.cli;

import java.util.List;
import java.util.Locale;
import org.sbop.api.result.Search;

/** How a search went, in a line or two. */
final class SearchSummary {
    private SearchSummary() {}

    /** @param thing what was searched for: a plan or a design */
    static List<String> lines(Search search, String measure, String thing) {
        String effort = effort(search, measure + " " + Text.number(search.value()));
        if (!Double.isFinite(search.bound()) || search.bound() == search.value()) {
            return List.of(effort);
        }
        String gap = search.value() == 0
                ? Text.number(Math.abs(search.bound()))
                : String.format(Locale.ROOT, "%.1f%%", 100 * search.gap());
        return List.of(
                effort,
                "No " + thing + " goes " + (search.bound() < search.value() ? "below " : "above ")
                        + Text.number(search.bound()) + ": a gap of " + gap);
    }

    static String effort(Search search, String best) {
        String stop = switch (search.stop()) {
            case TIME -> "the time was up";
            case EVALUATIONS -> "the evaluations were used up";
            case TARGET -> "the target was reached";
            case OPTIMAL -> "proven optimal";
            case FINISHED -> "nothing was left to try";
            case CANCELLED -> "stopped early";
            case FAILED -> "the search failed";
        };
        return String.format(
                Locale.ROOT,
                "Best %s, by %s after %s in %.1f s; %s",
                best,
                search.strategy(),
                Text.count(search.evaluations(), "evaluation", "evaluations"),
                search.seconds(),
                stop);
    }
}
