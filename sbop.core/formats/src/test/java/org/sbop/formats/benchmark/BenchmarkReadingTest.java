package org.sbop.formats.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sbop.api.io.Source;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Mode;
import org.sbop.api.model.Order;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Time;
import org.sbop.formats.Samples;

final class BenchmarkReadingTest {
    @Test
    void readsPsplibAndKeepsAModeAboveTheCapacity() {
        Scenario scenario = Samples.FORMATS.readScenario(Source.of("p.mm", Samples.PSPLIB));
        Activity job = scenario.products().get(0).activities().get(1);
        assertThat(scenario.origin()).isEqualTo(Scenario.Origin.PROJECT_BENCHMARK);
        assertThat(job.id()).isEqualTo("2");
        assertThat(job.after()).isEqualTo(Map.of("1", 0));
        assertThat(job.modes())
                .containsExactly(
                        new Mode(3 * Time.HOUR, Map.of("R1", 9, "N1", 6)), new Mode(6 * Time.HOUR, Map.of("R1", 2)));
        assertThat(scenario.resources()).extracting(Resource::renewable).containsExactly(true, false);
        assertThat(scenario.resources()).extracting(Resource::count).containsExactly(4, 7);
    }

    @Test
    void takesModesByPositionWhereTheirNumbersAreOff() {
        String misnumbered = Samples.PSPLIB.replace("2      1     3", "1      0     3");
        assertThat(misnumbered).isNotEqualTo(Samples.PSPLIB);
        assertThat(Samples.FORMATS.readScenario(Source.of("p.mm", misnumbered)))
                .isEqualTo(Samples.FORMATS.readScenario(Source.of("p.mm", Samples.PSPLIB)));
    }

    @Test
    void readsPattersonAcrossLineBreaks() {
        List<Activity> jobs = Samples.FORMATS
                .readScenario(Source.of("p.rcp", Samples.PATTERSON))
                .products()
                .get(0)
                .activities();
        assertThat(jobs.get(1).modes()).containsExactly(new Mode(5 * Time.HOUR, Map.of("R1", 3)));
        assertThat(jobs.get(2).after()).containsOnlyKeys("2");
    }

    @Test
    void givesMistaProjectsTheirOwnCapacities(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("a.mm"), Samples.PSPLIB);
        Files.writeString(folder.resolve("b.mm"), Samples.PSPLIB.replace("4   7", "4   8"));
        Scenario scenario = Samples.FORMATS.readScenario(
                Source.of(Files.writeString(folder.resolve("m.txt"), "2\n0\n3\na.mm\n4\n5\nb.mm\n2\n16\t-1\n")));
        Order second = scenario.orders().get(1);
        assertThat(scenario.resources()).extracting(Resource::perOrder).containsExactly(false, true);
        assertThat(scenario.resources().get(0).count()).isEqualTo(16);
        assertThat(second.id()).isEqualTo("2");
        assertThat(second.capacities()).isEqualTo(Map.of("N1", 8));
        assertThat(second.dates().release()).isEqualTo(4 * Time.HOUR);
        assertThat(second.referenceLeadTime()).isEqualTo(5 * Time.HOUR);
    }

    @Test
    void namesTheLinesOfGarbledAndTruncatedFiles() {
        assertThat(Samples.faults(
                        "p.mm", Samples.PSPLIB.replace("9    6", "9    x").replace("4   7", "4")))
                .satisfiesExactly(
                        first -> assertThat(first).startsWith("p.mm:17: 'x'"),
                        second -> assertThat(second).startsWith("p.mm:23: The line ends"));
        assertThat(Samples.faults("p.mm", Samples.PSPLIB.substring(0, Samples.PSPLIB.indexOf("REQ"))))
                .singleElement()
                .asString()
                .startsWith("p.mm:12:");
        assertThat(Samples.faults("p.rcp", "3 1\n4\n0 0 1 9"))
                .singleElement()
                .asString()
                .startsWith("p.rcp:3: '9'");
        assertThat(Samples.faults("m.txt", "1\n0\n3\na.mm\n1\n4"))
                .singleElement()
                .asString()
                .startsWith("m.txt:4:");
    }
}
