package org.sbop.exports;

import static org.assertj.core.api.Assertions.assertThat;

import biweekly.Biweekly;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.sbop.api.design.Data;
import org.sbop.api.design.Exhibit;
import org.sbop.api.io.Exporter;
import org.sbop.api.io.Source;
import org.sbop.api.result.Result;
import org.sbop.api.run.Request;
import org.sbop.costmodel.TotalCostModel;
import org.sbop.engine.Engine;
import org.sbop.formats.FileFormats;
import org.sbop.rules.Catalogue;
import org.sbop.runs.RunPlanner;
import org.sbop.verifier.ScheduleVerifier;

final class ExportsTest {
    /** The night shift runs through the hour at which the clocks go forward. */
    private static final String HALL = """
            name: Night
            start: 2027-03-27 22:00
            zone: Europe/Berlin
            shifts: [{calendar: night, days: Mon-Sun, from: "22:00", to: "06:00"}]
            resources:
              - {id: "../O'Neil: [a]", calendar: night, rate: 10, skills: [fit]}
              - {id: crane}
            activities:
              - {product: p, id: "=1+1", duration: 9h, needs: {fit: 1, crane: 1}}
              - {product: p, id: "'-東京東京東京東京東京東京東京東京東京東京東京東京東京東京, a;b", after: ["=1+1"], duration: 30m, needs: {crane: 1}}
            orders: [{id: "@A", product: p, due: 2027-03-29 00:00, penalty: 480}]
            """;

    private static final Result RESULT = simulate(HALL);
    private static final List<Exhibit> EXHIBITS = List.of(
            new Exhibit.Facts("Line", "Two stations do.", Data.EMPTY.with("stations", 2)),
            new Exhibit.Grid("Notes", List.of(""), List.of(List.of("A note.")), true),
            new Exhibit.Grid("Stations", List.of("task", "slack"), List.of(List.of("+a", -1.5)), true),
            new Exhibit.Lanes(
                    "Stations",
                    "seconds",
                    List.of(new Exhibit.Lane("1", List.of(new Exhibit.Bar("a", "g", 0, 4)))),
                    Map.of("cycle", 5.0)),
            new Exhibit.Plot(
                    "Front",
                    "cost",
                    "time",
                    List.of(new Exhibit.Series("s", false, List.of(new Exhibit.Point(1, 2, ""))))),
            new Exhibit.Trees(
                    "Trees", List.of(new Exhibit.Node("ab", "", List.of(new Exhibit.Node("a", "part", List.of()))))));

    private static Result simulate(String yaml) {
        RunPlanner planner = new RunPlanner(new Engine(), new TotalCostModel(), new ScheduleVerifier());
        TotalCostModel.objectives().forEach(planner.objectives()::add);
        Catalogue.dispatchRules().forEach(planner.rules()::add);
        return planner.simulate(Request.of(FileFormats.builtIn().readScenario(Source.of("hall.yaml", yaml)))
                .build());
    }

    private static InputStream export(Exporter exporter, Result result) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        exporter.write(result, out);
        return new ByteArrayInputStream(out.toByteArray());
    }

    private static InputStream exportStudy(Exporter exporter) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        exporter.write(EXHIBITS, out);
        return new ByteArrayInputStream(out.toByteArray());
    }

    private static Map<String, String> unzip(InputStream in) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(in)) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return files;
    }

    @Test
    void theWorkbookHasRealDatesAndKeepsTextAsText() throws IOException {
        try (ReadableWorkbook book = new ReadableWorkbook(export(new WorkbookExporter(), RESULT))) {
            assertThat(book.getSheets().map(sheet -> sheet.getName()))
                    .containsExactly(
                            "Summary", "Orders", "Activities", "Costs", "Resources", "..-O’Neil- -a-#1", "crane#1");
            Row first = book.findSheet("Activities").orElseThrow().read().get(2);
            assertThat(first.getCell(1).getType()).isEqualTo(CellType.STRING);
            assertThat(first.getCellText(1)).isEqualTo("=1+1");
            assertThat(first.getCell(4).asDate()).isEqualTo(LocalDateTime.of(2027, 3, 29, 0, 0));
            assertThat(book.getSheet(5).orElseThrow().read().stream()
                            .skip(2)
                            .map(row -> row.getCell(2).asNumber().intValue()))
                    .containsExactly(7, 2);
            assertThat(book.findSheet("Costs")
                            .orElseThrow()
                            .read()
                            .get(9)
                            .getCell(1)
                            .asNumber())
                    .isEqualByComparingTo("100");
        }
    }

    @Test
    void csvEscapesTextThatASpreadsheetWouldRun() throws IOException {
        String text = new String(export(new CsvExporter(), RESULT).readAllBytes(), StandardCharsets.UTF_8);
        assertThat(text).startsWith("\uFEFForder,item,activity,mode,start,end,hours,crew\r\n");
        List<CsvRecord> rows = CsvReader.builder().ofCsvRecord(text).stream().toList();
        assertThat(rows.get(1).getFields())
                .startsWith("'@A", "p", "'=1+1", "1", "2027-03-27T22:00:00+01:00", "2027-03-29T00:00:00+02:00", "9");
        assertThat(rows.get(2).getField(2)).startsWith("''-東京").endsWith(", a;b");
    }

    @Test
    void theTablesAreAlwaysTheSameFiles() throws IOException {
        Map<String, String> files = unzip(export(new CsvTablesExporter(), RESULT));
        assertThat(files.keySet())
                .containsExactly(
                        "summary.csv",
                        "orders.csv",
                        "activities.csv",
                        "work.csv",
                        "costs.csv",
                        "resources.csv",
                        "moves.csv");
        assertThat(files.get("costs.csv")).contains("Labour,90\r\n", "Penalty,10\r\n", "Total,100\r\n");
    }

    @Test
    void calendarsAreRightAcrossAClockChange() throws IOException {
        Map<String, String> files = unzip(export(new CalendarExporter(), RESULT));
        assertThat(files.keySet()).containsExactly("O-Neil-a-1.ics", "crane-1.ics");
        assertThat(files.get("O-Neil-a-1.ics"))
                .contains("DTSTART:20270327T210000Z\r\n", "DTEND:20270328T040000Z\r\n", "DTSTART:20270328T200000Z\r\n");
        String crane = files.get("crane-1.ics");
        assertThat(crane.lines()).allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length <= 75);
        assertThat(Biweekly.parse(crane).first().getEvents().get(2).getSummary().getValue())
                .isEqualTo("@A: " + RESULT.schedule().entries().get(1).task().activity());
    }

    @Test
    void anEventKeepsItsUidWhenItMoves() throws IOException {
        Result later = simulate(HALL.replace("start: 2027-03-27", "start: 2027-03-28"));
        assertThat(uids(RESULT)).hasSize(5).doesNotHaveDuplicates().isEqualTo(uids(later));
    }

    private static List<String> uids(Result result) throws IOException {
        return unzip(export(new CalendarExporter(), result)).values().stream()
                .flatMap(String::lines)
                .filter(line -> line.startsWith("UID:"))
                .toList();
    }

    @Test
    void everyExhibitOfAStudyIsATable() throws IOException {
        Map<String, String> files = unzip(exportStudy(new CsvTablesExporter()));
        assertThat(files.keySet())
                .containsExactly("line.csv", "notes.csv", "stations.csv", "stations~2.csv", "front.csv", "trees.csv");
        assertThat(files.get("trees.csv")).endsWith("ab,1,ab,a,part\r\n");
        assertThat(exportStudy(new CsvExporter()))
                .hasBinaryContent("\uFEFFtask,slack\r\n'+a,-1.5\r\n".getBytes(StandardCharsets.UTF_8));
        try (ReadableWorkbook book = new ReadableWorkbook(exportStudy(new WorkbookExporter()))) {
            assertThat(book.getSheets()).hasSize(6);
            assertThat(book.getFirstSheet().read().get(2).getCellText(1)).isEqualTo("Two stations do.");
        }
    }

    @Property(tries = 200, seed = "1")
    void namesAreSafeAndDifferInMoreThanCase(@ForAll String wanted) {
        Names sheets = new Names();
        Names files = new Names();
        List<String> variants = List.of(wanted, wanted, wanted.toUpperCase(Locale.ROOT), "History", "nul");
        assertThat(variants.stream().map(sheets::sheet).map(name -> name.toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates()
                .doesNotContain("history")
                .allMatch(name -> name.matches("[^\\\\/?*\\[\\]:']{1,31}"));
        assertThat(variants.stream().map(files::file).map(name -> name.toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates()
                .doesNotContain("nul")
                .allMatch(name -> name.matches("[^\\\\/.:*?\"<>|\\s]+"));
    }
}
