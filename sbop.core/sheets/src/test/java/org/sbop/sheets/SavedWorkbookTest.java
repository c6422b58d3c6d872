package org.sbop.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbop.api.io.Source;

/** What spreadsheet programs do to cells, in workbooks whose XML is written out here. */
final class SavedWorkbookTest {
    private static final List<String> FORMATS = List.of(
            "General",
            "dd/mm/yyyy",
            "yyyy\\-mm\\-dd\\ h:mm",
            "[h]:mm",
            "h:mm AM/PM",
            "0%",
            "000",
            "#,##0.00\\ [$€-407]&quot; a day&quot;;[Red]0");

    private final Map<String, String> sheets = new LinkedHashMap<>();
    private final List<String> formats = new ArrayList<>(FORMATS);
    private String properties = "";

    SavedWorkbookTest() {
        sheet("Settings", "start | 2027-03-01");
        sheet("Activities", "product | id | duration", "pump | a | 1h");
        sheet("Orders", "id | product", "A | pump");
    }

    /** A cell is text, {@code 1.5@3} for a number with a format, or XML. */
    private void sheet(String name, String... rows) {
        sheets.put(
                name,
                Arrays.stream(rows)
                        .map(row -> Arrays.stream(row.split("\\|", -1))
                                .map(cell -> cell(cell.strip()))
                                .collect(Collectors.joining("", "<row>", "</row>")))
                        .collect(Collectors.joining("", "<worksheet><sheetData>", "</sheetData></worksheet>")));
    }

    private static String cell(String text) {
        int at = text.indexOf('@');
        if (at > 0) {
            return "<c s='" + text.substring(at + 1) + "'><v>" + text.substring(0, at) + "</v></c>";
        }
        return text.startsWith("<") ? text : "<c t='inlineStr'><is><t>" + text + "</t></is></c>";
    }

    private void edit(String sheet, String from, String to) {
        sheets.computeIfPresent(sheet, (name, xml) -> xml.replace(from, to));
    }

    private Source workbook() throws IOException {
        Map<String, String> parts = new HashMap<>();
        StringBuilder tabs = new StringBuilder();
        StringBuilder links = new StringBuilder("<Relationship Id='s' Type='x/styles' Target='/xl/styles.xml'/>");
        sheets.forEach((name, xml) -> {
            parts.put("xl/" + name + ".xml", xml);
            tabs.append("<sheet name='" + name + "' r:id='" + name + "'/>");
            links.append("<Relationship Id='" + name + "' Type='x/worksheet' Target='" + name + ".xml'/>");
        });
        StringBuilder codes = new StringBuilder();
        StringBuilder styles = new StringBuilder();
        for (int index = 0; index < formats.size(); index++) {
            codes.append("<numFmt numFmtId='" + (164 + index) + "' formatCode='" + formats.get(index) + "'/>");
            styles.append("<xf numFmtId='" + (164 + index) + "'/>");
        }
        parts.put(
                "_rels/.rels",
                "<Relationships><Relationship Id='w' Type='x/officeDocument' Target='xl/workbook.xml'/></Relationships>");
        parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/workbook.xml", "<workbook xmlns:r='r'>" + properties + "<sheets>" + tabs + "</sheets></workbook>");
        parts.put(
                "xl/styles.xml",
                "<styleSheet><numFmts>" + codes
                        + "</numFmts><fonts><font><strike val='0'/></font><font><strike/></font></fonts><cellXfs>"
                        + styles + "<xf numFmtId='14'/><xf fontId='1'/></cellXfs></styleSheet>");
        return Samples.zip("w.xlsx", parts);
    }

    private String content() throws IOException {
        return Samples.content(Samples.FORMATS.read(workbook()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            due|46448@1|due: "2027-03-02"
            due|46448@8|due: "2027-03-02"
            due|46448@2|due: "2027-03-02 00:00"
            due|46448.6041666666@1|due: "2027-03-02 14:30"
            due|<c t='d' s='2'><v>2027-03-02T14:30:00Z</v></c>|due: "2027-03-02 14:30"
            reference_lead_time|1.1041666666666667@3|time: 26h30m
            reference_lead_time|1.1041666666666667@2|time: 26h30m
            reference_lead_time|0.0625@4|time: 1h30m
            reference_lead_time|1.5@0|time: 1h30m
            penalty|1.125@7|penalty: 1.125
            penalty|<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>|penalty: 0.3}
            penalty|<c t='str'><f>""</f><v></v></c>|product: pump}
            """)
    void cellsAreReadByWhatTheyStore(String column, String cell, String expected) throws IOException {
        sheet("Orders", "id | product | " + column, "A | pump | " + cell);
        assertThat(content()).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            due|46448@0|is a number, not a date
            due|0.583333333333333@1|holds only the time 14:00
            due|-1@1|out of range
            penalty|<c t='e'><f>1/0</f><v>#DIV/0!</v></c>|shows the error #DIV/0!
            penalty|<c><f>A1*2</f><v/></c>|has not been calculated
            penalty|<c><f>A1*2</f></c>|has not been calculated
            penalty|46508@1|may have turned a number
            penalty|0.05@5|'5%' in 'penalty' is not a number
            penalty|1.500|may be 1.5 or 1500
            holds|46419@1|may have turned a name
            holds|1.2345678901234568E+17@0|only 15 digits
            """)
    void manglingsAreRefused(String column, String cell, String problem) throws IOException {
        sheet("Orders", "A title", "", "id | product | " + column, "A | pump | " + cell);
        assertThat(Samples.faults(workbook()))
                .singleElement()
                .asString()
                .startsWith("w.xlsx, sheet 'Orders', cell C4: ")
                .contains(problem);
    }

    private void formatted(String column, String number, String format) {
        formats.set(0, format.replace("<", "&lt;"));
        String cell = number + "@0";
        switch (column) {
            case "duration" -> sheet("Activities", "product | id | duration", "pump | a | " + cell);
            case "penalty" -> sheet("Orders", "id | product | penalty", "A | pump | " + cell);
            default -> sheet("Resources", "id | " + column, "fitters | " + cell);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            duration|90|0 "min"|1h30m
            duration|90|General\\ \\m\\i\\n|1h30m
            duration|1.125|0.0 "Std."|1h7m30s
            duration|90|[<10]0 "h";0 "min"|1h30m
            rate|42.5|0.00 "€/h"|42.5
            rate|42.5|"CHF" #,##0.00|42.5
            rate|42.5|#,##0.00\\ [$lei-418]|42.5
            rate|42.5|_("$"* #,##0.00_);_("$"* \\(#,##0.00\\);_("$"* "-"??_);_(@_)|42.5
            count|3|0 "pcs"|3
            """)
    void aUnitInTheFormatIsHonoured(String column, String number, String format, String value) throws IOException {
        formatted(column, number, format);
        assertThat(content()).contains(column + ": " + value + "}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            duration|2|0 "days"|'2 days' in 'duration' is not a duration
            duration|130|0"h"00|holds 130, but its format shows that with text between the digits
            rate|340|0 "€/day"|'340 €/day' in 'rate' has a unit that the column cannot have. Convert it to the full price of one hour
            rate|5|0 "ct"|'5 ct' in 'rate' is not a number
            penalty|1.5|0.0 "k€"|'1.5 k€' in 'penalty' has a unit
            penalty|1.5|0.0 [$T€-407]|'1.5 T€' in 'penalty' has a unit
            penalty|20|0 "€/h"|'20 €/h' in 'penalty' has a unit
            penalty|1500|#,##0.0,|holds 1500, but its format shows that divided by 1000
            """)
    void orElseRefused(String column, String number, String format, String problem) throws IOException {
        formatted(column, number, format);
        assertThat(Samples.faults(workbook())).singleElement().asString().contains(problem);
    }

    @Test
    void aPenaltysUnitMustBeThePeriod() throws IOException {
        sheet("Orders", "id | product | Penalty (€/h)", "A | pump | 20");
        assertThat(Samples.faults(workbook())).singleElement().asString().contains("cell C1", "one 'period'");
        sheet("Costs", "admin_rate | Period [min]", "1 | 60");
        assertThat(content()).contains("penalty: 20}", "period: 1h");
    }

    @Test
    void struckCellsCountWithANote() throws IOException {
        sheet("Orders", "id | product", "1@0 | pump", "2@9 | pump");
        assertThat(Samples.FORMATS.read(workbook()).tables().notes())
                .singleElement()
                .asString()
                .contains("cell A3: Cells that are struck through");
    }

    @ParameterizedTest
    @CsvSource({"Export format", "Answer"})
    void anExportIsNoScenario(String figure) throws IOException {
        sheets.remove("Settings");
        sheet("Summary", "Figure | Value", figure + " | 1");
        assertThat(Samples.faults(workbook()))
                .singleElement()
                .asString()
                .contains("an exported result, not a scenario");
    }

    @Test
    void timesPercentagesAndPaddedNames() throws IOException {
        sheet(
                "shifts",
                "calendar | days | from | to | optional",
                "7@6 | 46448@1 | 0.6041666667@4 | 1@4 | <c t='b'><v>1</v></c>");
        sheet(
                "resources",
                "id",
                "<c t='inlineStr'><is><r><t>fit</t></r><r><t>ter_x0073_</t></r><rPh><t>x</t></rPh></is></c>");
        sheet("qualifications", "who | skill | level", "fitters | 10@0 | 0.8@5");
        assertThat(content())
                .contains(
                        "{calendar: \"007\", days: \"2027-03-02\", from: \"14:30\", to: \"24:00\", optional: true}",
                        "{who: fitters, skill: \"10\", level: 0.8}");
    }

    @Test
    void aWorkbookMayCountFrom1904() throws IOException {
        properties = "<workbookPr date1904='1'/>";
        sheet("Settings", "start | 44985.25@2");
        assertThat(content()).contains("start: \"2027-03-01 06:00\"");
    }

    @Test
    void aZeroThatStandsInForAFormulaIsRefused() throws IOException {
        sheet("Orders", "id | product | penalty", "A | pump | <c><f>B9</f><v>0</v></c>");
        assertThat(content()).contains("penalty: 0");
        properties = "<calcPr fullCalcOnLoad='1'/>";
        assertThat(Samples.faults(workbook())).singleElement().asString().contains("has not been calculated");
    }

    @Test
    void mergedCellsCountDownwardsOnly() throws IOException {
        sheet("Orders", "Our orders", "id | product | penalty | bonus", "A | pump | 5@0", "B | | ");
        edit("Orders", "</sheetData>", "</sheetData><mergeCell ref='A1:D1'/><mergeCell ref='B3:B5'/>");
        assertThat(content()).contains("{id: B, product: pump}");
        edit("Orders", "</sheetData>", "</sheetData><mergeCell ref='C3:D3'/>");
        assertThat(Samples.faults(workbook())).singleElement().asString().contains("cell D3", "is merged");
    }

    @Test
    void hiddenCellsCountWithANote() throws IOException {
        sheet("Orders", "id | product | penalty", "A | pump | 5@0");
        edit("Orders", "<sheetData>", "<cols><col min='3' max='3' hidden='true'/></cols><sheetData>");
        assertThat(content()).contains("penalty: 5");
        assertThat(Samples.FORMATS.read(workbook()).tables().notes())
                .singleElement()
                .asString()
                .contains("cell C1: Hidden");
    }

    @Test
    void datesThatMayHaveBeenSwappedGetANote() throws IOException {
        sheet("Orders", "id | product | due", "A | pump | 46579@1", "B | pump | 25/11/2027");
        assertThat(Samples.FORMATS.read(workbook()).tables().notes())
                .singleElement()
                .asString()
                .contains("cell C3", "swapped");
    }

    @Test
    void noEntityIsResolved(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "pump");
        sheet("Orders", "id | product", "A | &x;");
        edit("Orders", "<worksheet>", "<!DOCTYPE worksheet [<!ENTITY x SYSTEM '" + other.toUri() + "'>]><worksheet>");
        assertThat(Samples.faults(workbook())).singleElement().asString().contains("declares a document type");
    }

    @Test
    void aNameKeepsTheDecimalsThatItsCellShows() throws IOException {
        formats.add("0.00");
        sheet(
                "Activities",
                "product | id | after | duration",
                "pump | 1.1 | | 1h",
                "pump | 1.10 | | 1h",
                "pump | c | 1.1@8 | 1.5@8");

        assertThat(content()).contains("after: [\"1.10\"], duration: 1h30m");
    }
}
