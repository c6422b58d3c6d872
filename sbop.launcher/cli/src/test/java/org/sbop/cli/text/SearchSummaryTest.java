package org.sbop.cli.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sbop.api.plan.Levels;
import org.sbop.api.result.Search;

class SearchSummaryTest {
    private static Search search(Levels levels) {
        return new Search("auto", "mine", 1, levels.value(1e9), 300, 50, 2, Search.Stop.TIME, List.of())
                .withLevels(levels);
    }

    private static List<String> lines(Search search) {
        return SearchSummary.lines(search, search.objective(), "plan");
    }

    @Test
    void aLatePlanHasItsHoursAndNoGap() {
        assertThat(lines(search(new Levels(141, 42_437.93))))
                .singleElement()
                .asString()
                .startsWith("Best plan 141.0 h late in all, by auto");
    }

    @Test
    void aPlanOnTimeHasItsObjectiveAndItsGap() {
        assertThat(lines(search(new Levels(0, 400))))
                .containsExactly(
                        "Best mine 400, by auto after 50 evaluations in 2.0 s; the time was up",
                        "No plan goes below 300: a gap of 25.0%");
    }

    @Test
    void namesWhoFoundBetterPlansOnlyWhereSeveralTookPart() {
        Search search = search(new Levels(1, 400));
        Search.Contribution auto = new Search.Contribution("auto", 0, 0, null);
        Search.Contribution slack = new Search.Contribution("slack", 12, 5, null);

        assertThat(lines(search.withContributions(List.of(auto), List.of()))).hasSize(1);
        assertThat(lines(search.withContributions(List.of(auto, slack), List.of())))
                .endsWith("Better plans found: 12 by slack, none by auto");
    }
}
