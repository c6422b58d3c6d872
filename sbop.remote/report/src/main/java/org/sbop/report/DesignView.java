package org.sbop.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.Exhibit;
import org.sbop.api.result.Search;

/** What the page of a study's result draws; design.js has the same shape. */
record DesignView(
        int version,
        String kind,
        String name,
        Map<String, Double> kpis,
        @Nullable Outcome search,
        int points,
        List<Part> exhibits) {

    /** An exhibit with the name of its type, by which the page picks the drawing. */
    record Part(String type, Object exhibit) {}

    record Figures(String title, String sentence, List<List<Object>> figures) {}

    record Outcome(
            String strategy,
            String objective,
            double value,
            @Nullable Double bound,
            double seconds,
            Search.Stop stop) {}

    static DesignView of(DesignResult result, List<Exhibit> exhibits) {
        Search search = result.search();
        return new DesignView(
                View.VERSION,
                result.scenario().kind(),
                result.scenario().name(),
                result.design().kpis(),
                search == null
                        ? null
                        : new Outcome(
                                search.strategy(),
                                search.objective(),
                                search.value(),
                                Double.isFinite(search.bound()) ? search.bound() : null,
                                search.seconds(),
                                search.stop()),
                result.front().size(),
                exhibits.stream().map(DesignView::part).toList());
    }

    private static Part part(Exhibit exhibit) {
        String type = exhibit.getClass().getSimpleName().toLowerCase(Locale.ROOT);
        if (exhibit instanceof Exhibit.Facts facts) {
            // Pairs, since a browser would sort an object's keys that look like numbers.
            List<List<Object>> figures = facts.figures().values().entrySet().stream()
                    .map(figure -> List.of(figure.getKey(), figure.getValue()))
                    .toList();
            return new Part(type, new Figures(facts.title(), facts.sentence(), figures));
        }
        return new Part(type, exhibit);
    }
}
