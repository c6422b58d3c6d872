package org.sbop.robotic.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbop.api.design.Data;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.io.Source;
import org.sbop.robotic.Lines;
import org.sbop.runs.RunDesigner;

class DesignVerifierTest {
    private static final DesignResult RESULT = Lines.optimize(Lines.example());

    private static List<String> problems(DesignScenario scenario, Design design) {
        try (RunDesigner designer = Lines.designer()) {
            return designer.verify(DesignResult.of(scenario, design));
        }
    }

    /** Every copy of a value with one figure or name changed, or one entry left out or doubled. */
    private static List<Object> corruptions(Object value) {
        List<Object> all = new ArrayList<>();
        if (value instanceof Data data) {
            data.values().forEach((key, part) -> corruptions(part).forEach(wrong -> all.add(data.with(key, wrong))));
        } else if (value instanceof List<?> list) {
            for (int k = 0; k < Math.min(5, list.size()); k++) {
                List<Object> fewer = new ArrayList<>(list);
                fewer.remove(k);
                List<Object> more = new ArrayList<>(list);
                more.add(list.get(k));
                all.addAll(List.of(fewer, more));
                for (Object wrong : corruptions(list.get(k))) {
                    List<Object> changed = new ArrayList<>(list);
                    changed.set(k, wrong);
                    all.add(changed);
                }
            }
        } else {
            all.addAll(value instanceof Double number ? List.of(number + 5, -1 - number) : List.of(value + "x"));
        }
        return all;
    }

    @Test
    void findsEveryCorruptionOfADesign() {
        Design design = RESULT.design();
        List<Design> corrupt = new ArrayList<>();
        corruptions(design.content()).forEach(content -> corrupt.add(new Design(design.kpis(), (Data) content)));
        design.kpis().forEach((name, value) -> {
            Map<String, Double> kpis = new HashMap<>(design.kpis());
            kpis.put(name, value + 0.1);
            corrupt.add(new Design(kpis, design.content()));
            kpis.remove(name);
            corrupt.add(new Design(kpis, design.content()));
        });
        assertThat(corrupt)
                .hasSizeGreaterThan(400)
                .noneMatch(each -> problems(RESULT.scenario(), each).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stations: 4 |stations: 3 |at most 3 are allowed",
                "O10, spots: 9,|O10, spots: 9, stations: [R1],|may not be done there",
                "handling_seconds: 3|handling_seconds: 9|more than the cycle of 60 s",
                "min_cycle_seconds: 60, max_cycle_seconds: 80|max_cycle_seconds: 59|at most 59 s are accepted",
                "between_breaks: 1h45m|between_breaks: 2h45m|does not last until it is changed",
                "plan_days: 7|change_time: 3m|has time for 3 changes, but 4 fall into it",
                "plan_days: 7|change_time: 4m|there is time for 2 changes",
                "spots_left: 3200|spots_left: 100|is not changed in the break",
                "O1, spots: 10}|O1, spots: 10, after: [O2, O3, O4]}|does not come after"
            })
    void findsABrokenRule(String old, String replacement, String message) {
        DesignScenario stricter = Lines.read(Lines.example().replace(old, replacement));
        assertThat(problems(stricter, RESULT.design())).anyMatch(problem -> problem.contains(message));
    }

    @Test
    void acceptsAStoredResult() throws IOException {
        DesignResult more = Lines.optimize(RESULT.scenario(), Lines.stations(6).objective("cycle-time"));
        StringWriter json = new StringWriter();
        Lines.FORMATS.writeResult(more, json);
        Design stored = Lines.FORMATS
                .readResult(RESULT.scenario(), Source.of("result.json", json.toString()))
                .design();
        assertThat(stored.kpis().get("stations")).isGreaterThan(4);
        assertThat(problems(RESULT.scenario(), stored)).isEmpty();
    }
}
