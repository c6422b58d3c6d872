package org.sbop.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.StringWriter;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.design.Settings;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;

class ChecksTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "{id: ab, between: [a, b]} | {id: ab, between: [a, b], with: [c]} | plant.yaml:4 | cannot be assembled",
                "with: [a] | without: [b] | plant.yaml:8 | forbids 'b', which the join needs",
                "between: [a, b] | between: [a, bb] | plant.yaml:7 | 'bb'",
                "between: [a, b] | between: [a] | plant.yaml:7 | does not name two components",
                "join: bc | join: ab | plant.yaml:8 | no station can make",
                "time: 2m | time: 2 | plant.yaml:13 | longer than the period",
                "rate: 6 | max: 0 | plant.yaml:4 | lacks c",
                "kind: assembly-system | name: plant | plant.yaml | Add the setting 'kind: assembly-system'",
                "{id: c} | {id: b} | plant.yaml:5 | given twice"
            })
    void refusesWithThePlaceAndTheCause(String right, String wrong, String place, String cause) {
        assertThatThrownBy(() -> Plants.read(Plants.CHAIN.replace(right, wrong)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(place, cause);
    }

    @ParameterizedTest
    @CsvSource({"crossover,best", "population,3", "mutation-rate,2", "elite,many", "elitism,3"})
    void refusesABadSetting(String key, String value) {
        assertThatThrownBy(() ->
                        Plants.optimize(Plants.read(Plants.CHAIN), Settings.DEFAULT.parameters(Map.of(key, value))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(key);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "\"count\": 2 | \"count\": 1 | The output of 'P' is given as 60.00, but is 30.00.",
                "\"count\": 1 | \"count\": 0 | does not allow",
                "\"cost\": 276 | \"cost\": 275 | The cost is given as 275.00, but is 276.00.",
                "\"station\": \"press\" | \"station\": \"bench\" | cannot make it",
                "\"join\": \"ab\" | \"join\": \"bc\" | does not connect its two sides",
                "[\"c\"] | [\"a\"] | not at hand",
                "\"id\": \"P\" | \"id\": \"Q\" | The product 'P' is missing.",
                "\"output\": 60 | \"output\": \"all\" | 'output' is missing, or is not a number"
            })
    void theVerifierFindsWhatWasChangedInAStoredResult(String right, String wrong, String finding) throws Exception {
        DesignScenario scenario = Plants.read(Plants.CHAIN);
        DesignResult result = Plants.optimize(scenario, Plants.strategy("exact"));
        StringWriter json = new StringWriter();
        Plants.FORMATS.writeResult(result, json);
        Function<String, DesignResult> read = text -> Plants.FORMATS.readResult(scenario, Source.of("r.json", text));

        assertThat(read.apply(json.toString()).front())
                .extracting(Design::content)
                .isEqualTo(result.front().stream().map(Design::content).toList());
        assertThat(Plants.DESIGNER.verify(read.apply(json.toString()))).isEmpty();
        assertThat(Plants.DESIGNER.verify(read.apply(json.toString().replace(right, wrong))))
                .anyMatch(problem -> problem.contains(finding));
    }

    @ParameterizedTest
    @CsvSource({"with: [a],without: [a],in the way", "'between: [a, b]','between: [a, b], with: [c]',made without 'c'"})
    void theVerifierKnowsTheConditionsOfJoins(String right, String wrong, String finding) throws InterruptedException {
        Design design = Plants.optimize(Plants.read(Plants.CHAIN), Plants.strategy("exact"))
                .design();
        String stricter = Plants.CHAIN.replace(right, wrong).replace(", with: [a]", "");

        assertThat(Plants.read(stricter).problem().verify(design)).anyMatch(problem -> problem.contains(finding));
    }
}
