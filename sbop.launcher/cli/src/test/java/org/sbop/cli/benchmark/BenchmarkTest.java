package org.sbop.cli.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sbop.api.model.BadInputException;

class BenchmarkTest {
    @TempDir
    Path folder;

    @Test
    void percentagesCompareSumsAndLeaveOutWhatHasNoPlan() {
        List<SolverComparison.Row> rows = List.of(
                new SolverComparison.Row("a.sm", "makespan", 10.0, 12.0, 15.0),
                new SolverComparison.Row("b.sm", "makespan", 90.0, 90.0, null));

        assertThat(new SolverComparison(rows, Duration.ofSeconds(10), 2, 1).lines())
                .contains(
                        "SBOP: 2.00% above the best known",
                        "CP-SAT: no plan for 1 of 2; on the others, 50.00% above the best known")
                .anyMatch(line -> line.matches(" +b.sm +makespan +90 +90 +no plan"));
    }

    @Test
    void theTableSaysWhichInstancesRunAndInWhichOrder() throws IOException {
        Files.writeString(folder.resolve("best_known.csv"), "instance,best_known\nc.sm,3\nb.sm,2\n\"a,1.sm\",\n");

        assertThat(BenchmarkSet.read(folder, 2))
                .containsExactly(
                        new BenchmarkSet.Instance("c.sm", folder.resolve("c.sm"), 3.0),
                        new BenchmarkSet.Instance("a,1.sm", folder.resolve("a,1.sm"), null));
    }

    @Test
    void withoutATableTheScenarioFilesRun() throws IOException {
        for (String name : List.of("b.yaml", "README.md", "a.sm")) {
            Files.createFile(folder.resolve(name));
        }

        assertThat(BenchmarkSet.read(folder, 1))
                .extracting(BenchmarkSet.Instance::name)
                .containsExactly("a.sm", "b.yaml");
    }

    @Test
    void aBadValueIsNamedWithItsLine() throws IOException {
        Files.writeString(folder.resolve("best_known.csv"), "instance,best_known\na.sm,3\nb.sm,n/a\n");

        assertThatThrownBy(() -> BenchmarkSet.read(folder, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("best_known.csv:3", "'n/a'");
    }
}
