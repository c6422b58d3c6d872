package org.sbop.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mpxj.Duration;
import org.mpxj.MPXJException;
import org.mpxj.ProjectFile;
import org.mpxj.ResourceAssignment;
import org.mpxj.TimeUnit;
import org.mpxj.mspdi.MSPDIReader;
import org.sbop.api.io.ProjectFiles;
import org.sbop.api.io.Source;
import org.sbop.api.result.Result;

final class ExportTest {
    private static byte[] export(Result result) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new ProjectXmlExporter().write(result, out);
        return out.toByteArray();
    }

    @Test
    void mpxjReadsTheScheduleBack() throws IOException, MPXJException {
        Result result = Plans.simulate(Plans.FORMATS.readScenario(Source.of("hall.yaml", """
                start: 2027-03-01 22:00
                zone: Europe/Berlin
                shifts: [{calendar: night, days: Mon-Fri, from: "22:00", to: "06:00"}]
                absences: [{who: night, from: 2027-03-02 22:00, to: 2027-03-03 06:00}]
                resources: [{id: fitters, calendar: night, rate: 40}]
                activities:
                  - {product: p, id: "<cast> & cool", duration: 10h, needs: {fitters: 1}}
                  - {product: p, id: fit, duration: 1h, needs: {fitters: 1}}
                lags: [{product: p, activity: fit, after: "<cast> & cool", lag: 2h}]
                orders: [{id: "=A1", product: p, due: 2027-03-05 12:00}]
                """)));
        ProjectFile file = new MSPDIReader().read(new ByteArrayInputStream(export(result)));

        assertThat(file.getTasks())
                .extracting(task ->
                        task.getOutlineLevel() + " " + task.getName() + " " + task.getStart() + " " + task.getFinish())
                .containsExactly(
                        "1 =A1 2027-03-01T22:00 2027-03-04T03:00",
                        "2 <cast> & cool 2027-03-01T22:00 2027-03-04T00:00",
                        "2 fit 2027-03-04T02:00 2027-03-04T03:00");
        assertThat(file.getTasks().get(0).getDeadline()).isEqualTo(Plans.at("03-05T12:00"));
        assertThat(file.getTasks().get(2).getPredecessors().get(0).getLag())
                .isEqualTo(Duration.getInstance(2, TimeUnit.ELAPSED_HOURS));
        ResourceAssignment work =
                file.getTasks().get(1).getResourceAssignments().get(0);
        assertThat(work.getResource().getName()).isEqualTo("fitters#1");
        assertThat(work.getResource().getStandardRate().getAmount()).isEqualTo(40);
        assertThat(work.getWork()).isEqualTo(Plans.hours(10));
        assertThat(work.getResource().getCalendar().getWork(work.getStart(), work.getFinish(), TimeUnit.HOURS))
                .isEqualTo(Plans.hours(10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hall.yaml", "replanning.yaml"})
    void anExportedExampleHasEveryActivityAndCanBeReadAgain(String example) throws IOException {
        Result result = Plans.simulate(Plans.FORMATS.readScenario(Source.of(Path.of("../../examples", example))));
        List<ProjectFiles.Comparison> rows = Plans.compare(Source.of("plan.xml", export(result)), false);
        assertThat(rows)
                .filteredOn(row -> row.match() != ProjectFiles.Match.SAME)
                .isEmpty();
        assertThat(rows)
                .extracting(row -> row.ownStart() + " " + row.ownEnd())
                .containsExactlyInAnyOrderElementsOf(result.schedule().entries().stream()
                        .map(entry -> result.scenario().dateTime(entry.start()).toLocalDateTime() + " "
                                + result.scenario().dateTime(entry.end()).toLocalDateTime())
                        .toList());
    }
}
