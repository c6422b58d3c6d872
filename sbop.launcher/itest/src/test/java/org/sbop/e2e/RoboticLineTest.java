package org.sbop.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class RoboticLineTest {
    @TempDir
    Path folder;

    @Test
    void designsTheExample() throws Exception {
        String example = Sbop.ROOT.resolve("examples/robotic-line.yaml").toString();

        Sbop.Ended ended = new Sbop(folder).run("optimize", example, "--json", "--evaluations", "5000");

        assertThat(ended.withStatus(0).number("$.kpis.profit")).isEqualTo(1_794_700);
        assertThat(ended.number("$.kpis.cycle_time")).isEqualTo(60);
    }

    @Test
    void balancesABenchmarkFileAndSimulatesTheResult() throws Exception {
        Files.writeString(folder.resolve("CHAIN.IN2"), "3\n4\n7\n3\n1,2\n2,3\n-1,-1\n");
        Sbop sbop = new Sbop(folder);

        sbop.run("optimize", "CHAIN.IN2", "--set", "stations=2", "--evaluations", "100", "--output", "line.json")
                .withStatus(0);
        Sbop.Ended simulated = sbop.run("simulate", "CHAIN.IN2", "--plan", "line.json");

        assertThat(simulated.withStatus(0).out()).containsPattern("cycle time +10 +10\\b");
        assertThat(sbop.run("simulate", "CHAIN.IN2", "--set", "stations=3")
                        .withStatus(0)
                        .out())
                .containsPattern("cycle time +7 +7\\b");
        assertThat(sbop.run("simulate", Sbop.HALL, "--time", "1s").withStatus(2).err())
                .contains("--time", "sbop optimize");
    }
}
