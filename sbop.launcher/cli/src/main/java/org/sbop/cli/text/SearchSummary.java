package org.sbop.cli.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.sbop.api.result.Search;

/** How a search went, in a few lines. */
final class SearchSummary {
    private SearchSummary() {}

    /** @param thing what was searched for: a plan or a design */
    static List<String> lines(Search search, String measure, String thing) {
        List<String> lines = new ArrayList<>();
        lines.add(effort(search, ValueText.best(measure, search.value(), search.levels())));
        // A late plan's value is mostly lateness, so its distance from the bound says nothing.
        if (Double.isFinite(search.bound()) && search.bound() != search.value() && !ValueText.late(search.levels())) {
            lines.add(bound(search, thing));
        }
        if (search.contributions().size() > 1) {
            lines.add(contributions(search));
        }
        return lines;
    }

    private static String contributions(Search search) {
        return search.contributions().stream()
                .sorted(Comparator.comparingInt(each -> -each.improvements()))
                .map(each -> (each.improvements() == 0 ? "none" : Text.number(each.improvements())) + " by "
                        + each.strategy())
                .collect(Collectors.joining(", ", "Better plans found: ", ""));
    }

    private static String bound(Search search, String thing) {
        String gap = search.value() == 0
                ? Text.number(Math.abs(search.bound()))
                : String.format(Locale.ROOT, "%.1f%%", 100 * search.gap());
        return "No " + thing + " goes " + (search.bound() < search.value() ? "below " : "above ")
                + Text.number(search.bound()) + ": a gap of " + gap;
    }

    private static String effort(Search search, String best) {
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
