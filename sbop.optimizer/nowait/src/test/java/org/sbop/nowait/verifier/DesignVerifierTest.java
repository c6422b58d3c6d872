package org.sbop.nowait.verifier;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbop.api.io.Source;
import org.sbop.nowait.Lines;

class DesignVerifierTest {
    private static final String LINE = """
            transport: 1s
            stages: [{id: a, space: 3}, {id: b, machines: 2, space: 1}]
            operations: [{id: x, stages: [a], feeder: 2, time: 2s}, {id: y, feeder: 2, time: 5s}, {id: z, time: 1s}]
            steps: [{product: p, operation: x}, {product: p, operation: y}, {product: p, operation: z}]
            variants: [{id: v, product: p, quantity: 2}]
            downtimes: [{stage: b, machine: 1, from: 10s, to: 20s}]
            """;

    private static final String RESULT = """
            {"sbop_result": 1, "kind": "no-wait-line",
             "kpis": {"makespan": 11, "period_sum": 100, "products": 2, "feeders": 2, "waiting": 0},
             "design": {
              "stages": [{"id": "a", "operations": ["x"], "feeders": ["x"]}, {"id": "b", "operations": ["y", "z"], "feeders": ["y"]}],
              "products": [
               {"id": "v#1", "variant": "v", "visits": [
                 {"stage": "a", "machine": 1, "start": 0, "end": 2, "operations": ["x"]},
                 {"stage": "b", "machine": 1, "start": 3, "end": 9, "operations": ["y", "z"]}]},
               {"id": "v#2", "variant": "v", "visits": [
                 {"stage": "a", "machine": 1, "start": 2, "end": 4, "operations": ["x"]},
                 {"stage": "b", "machine": 2, "start": 5, "end": 11, "operations": ["y", "z"]}]}]}}
            """;

    private static String faults(String line, String result) {
        return String.join(
                "\n",
                Lines.DESIGNER.verify(Lines.FORMATS.readResult(Lines.read(line), Source.of("result.json", result))));
    }

    @Test
    void aDesignMadeOnPaperPasses() {
        assertThat(faults(LINE, RESULT)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            "start": 5, "end": 11 | "start": 6, "end": 12 | waits before stage 'b' from second 5, where there is no buffer
            "start": 5, "end": 11 | "start": 4, "end": 10 | gets there only at 5
            "start": 0, "end": 2 | "start": -1, "end": 1 | gets there only at 0
            "start": 5, "end": 11 | "start": 5, "end": 10 | where its operations take 6 s
            "machine": 2 | "machine": 1 | Product 'v#1' has it until 9
            "machine": 2 | "machine": 3 | which does not exist
            "stage": "b", "machine": 2 | "stage": "a", "machine": 1 | does not lie ahead
            "stage": "b", "machine": 2 | "stage": "c", "machine": 1 | does not lie ahead
            11, "operations": ["y", "z"] | 11, "operations": ["z", "y"] | but its sequence is [x, y, z]
            11, "operations": ["y", "z"] | 11, "operations": ["y"] | but its sequence is
            "b", "operations": ["y", "z"] | "b", "operations": ["y"] | to which it is not assigned
            "b", "operations": ["y", "z"] | "b", "operations": ["x", "y", "z"] | not able to do operation 'x'
            ["x"], "feeders": ["x"] | ["x", "y"], "feeders": ["x", "y"] | take 4 of a working space of 3
            "feeders": ["y"] | "feeders": [] | its operations need [y]
            "id": "b" | "id": "a" | is listed twice
            "v#2" | "v#1" | is listed twice
            "v#2", "variant": "v" | "v#2", "variant": "w" | is built 1 times, not 2
            "v#2", "variant": "v" | "v#2", "variant": "w" | 'w' is not ordered
            "makespan": 11 | "makespan": 10 | makespan is given as 10.0, but is 11
            "period_sum": 100 | "period_sum": 99 | but is 100
            "feeders": 2 | "feeders": 1 | feeders is given
            "waiting": 0 | "waiting": 1 | waiting is given
            "start": 5 | "start": 5.5 | not a whole number
            """)
    void aCorruptedOneFails(String old, String changed, String fault) {
        assertThat(RESULT).contains(old);

        assertThat(faults(LINE, RESULT.replace(old, changed))).contains(fault);
    }

    @Test
    void downtimesFixedRoutesAndFullBuffersAreSeen() {
        String twice = RESULT.replace("\"a\", \"operations\": [\"x\"]", "\"a\", \"operations\": [\"x\", \"z\"]");
        String bothWait =
                RESULT.replace("3, \"end\": 9", "20, \"end\": 26").replace("5, \"end\": 11", "6, \"end\": 12");

        assertThat(faults(LINE.replace("from: 10s", "from: 8s"), RESULT)).contains("taken twice at second 8");
        assertThat(faults(LINE, twice)).isEmpty();
        assertThat(faults(LINE + "routes: fixed", twice)).contains("operation 'z' is at 2 stages");
        assertThat(faults(LINE + "buffer: 1", bothWait)).contains("when the buffer is full");
        assertThat(faults(LINE + "buffer: 2", bothWait)).doesNotContain("waits before");
    }
}
