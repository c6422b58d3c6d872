package org.sbop.formats.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbop.api.io.Document;
import org.sbop.api.io.Source;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Resource;
import org.sbop.api.model.Scenario;
import org.sbop.api.model.Time;
import org.sbop.api.model.Variation;
import org.sbop.formats.Samples;

/** Numbers, dates, times and lists as people write them. */
final class WrittenValuesTest {
    private static String hall(String settings, String orders) {
        return "start: 2027-03-01\n" + settings + "\nactivities: [{product: p, id: a, duration: 1}]\norders: [" + orders
                + "]\n";
    }

    private static String order(String id, String column, String value) {
        return "{id: " + id + ", product: p, " + column + ": \"" + value + "\"},";
    }

    private static Document read(String yaml) {
        return Samples.FORMATS.read(Source.of("h.yaml", yaml));
    }

    private static String due(String yaml) {
        Scenario scenario = Samples.read(yaml);
        return scenario.dateTime(scenario.orders().get(0).dates().due())
                .toLocalDateTime()
                .toString();
    }

    private static double penalty(String yaml) {
        return Samples.read(yaml).orders().get(0).dates().penalty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            02.03.2027|2027-03-02T00:00
            2. 3. 2027 14:30|2027-03-02T14:30
            02.03.27|2027-03-02T00:00
            2 Mar 2027|2027-03-02T00:00
            02-Mar-27 24:00|2027-03-03T00:00
            Tuesday, March 2nd, 2027 at 2:30 PM|2027-03-02T14:30
            2. März 2027|2027-03-02T00:00
            2 août 2027|2027-08-02T00:00
            2027/03/02 12:15 am|2027-03-02T00:15
            2027-03-02 12 p.m.|2027-03-02T12:00
            2027年3月2日|2027-03-02T00:00
            20270302|2027-03-02T00:00
            25/3/2027|2027-03-25T00:00
            3/25/2027 2:30:15 PM|2027-03-25T14:30:15
            4/4/2027|2027-04-04T00:00
            25-03-2027 06:00 UTC|2027-03-25T06:00
            """)
    void dates(String written, String expected) {
        assertThat(due(hall("", order("A", "due", written)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.234,5|1234.5
            1,234.5|1234.5
            1 234,50 €|1234.5
            $1,234,567|1234567
            1.234.567 EUR|1234567
            CHF 1'234.50|1234.5
            ₹12,34,567|1234567
            42,-|42
            0,125|0.125
            1234,567|1234.567
            1,500E+03|1500
            1.125|1.125
            """)
    void amounts(String written, double expected) {
        assertThat(penalty(hall("", order("A", "penalty", written)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            due|7/11/2027|may be 7 November or 11 July. Add the setting 'date_order'
            due|03.25.2027|is not in the calendar
            due|31/4/2027|is not in the calendar
            due|2027-03-02 13:00 PM|is not a date
            due|2 Jui 2027|is not a date
            penalty|1,500|may be 1.5 or 1500. Add the setting 'decimal_mark'
            penalty|1,5,0|is not a number
            penalty|12 34|is not a number
            penalty|5 PCS|is not a number
            penalty|5%|is not a number
            penalty|-5 €|is negative
            """)
    void refused(String column, String written, String message) {
        assertThat(Samples.faults("h.yaml", hall("", order("A", column, written))))
                .singleElement()
                .asString()
                .startsWith("h.yaml:4: '" + written + "'")
                .contains(message);
    }

    @Test
    void theRestOfTheFileOrASettingSettlesADate() {
        String open = order("A", "due", "7/11/2027");
        assertThat(due(hall("", open + order("B", "due", "13/11/2027")))).startsWith("2027-11-07");
        assertThat(due(hall("", open + order("B", "release", "11/13/2027")))).startsWith("2027-07-11");
        assertThat(due(hall("date_order: mdy", open))).startsWith("2027-07-11");
        assertThat(Samples.faults(
                        "h.yaml", hall("", open + order("B", "due", "13/11/2027") + order("C", "due", "11/13/2027"))))
                .singleElement()
                .asString()
                .contains("'7/11/2027'");
        assertThat(Samples.faults("h.yaml", hall("date_order: mdy", open + order("B", "due", "13/11/2027"))))
                .singleElement()
                .asString()
                .contains("does not follow the setting");
    }

    @Test
    void theRestOfTheFileOrASettingSettlesANumber() {
        String open = order("A", "penalty", "1.500");
        assertThat(penalty(hall("costs: {admin_rate: 12,5}", open))).isEqualTo(1500);
        assertThat(penalty(hall("decimal_mark: comma", open))).isEqualTo(1500);
        assertThat(penalty(hall("costs: {admin_rate: 12.5}", order("A", "penalty", "1,500"))))
                .isEqualTo(1500);
        assertThat(read(hall("", open)).tables().notes())
                .singleElement()
                .asString()
                .contains("is read as 1.5");
        assertThat(Samples.faults("h.yaml", hall("costs: {admin_rate: 12,5, overhead_rate: 0.5}", open)))
                .singleElement()
                .asString()
                .contains("decimal_mark");
    }

    @Test
    void decimalCommasSurviveYamlsBracesAndTypedMaps() {
        Scenario scenario = Samples.read(Samples.HALL
                .replace("{fit: 1, wire: 0.8}", "\"fit: 0,5, wire: 0,8,weld\", rate: 1.042,5")
                .replace("duration: 4h", "duration: 1,5h, variation: triangular(0,8; 1; 1,5)")
                .replace("\"14:00\"}", "2:30 PM}"));
        assertThat(scenario.resources().get(0).skills())
                .isEqualTo(Map.of("fitters", 1.0, "fit", 0.5, "wire", 0.8, "weld", 1.0));
        assertThat(scenario.resources().get(0).rates()).isEqualTo(new Resource.Rates(1042.5, 1042.5, 1042.5, 0, 0));
        Activity housing = scenario.products().get(0).activities().get(0);
        assertThat(housing.modes().get(0).duration()).isEqualTo(5400);
        assertThat(housing.variation()).isEqualTo(new Variation(Variation.Shape.TRIANGULAR, List.of(0.8, 1.0, 1.5)));
        assertThat(scenario.shifts().get(0).to()).isEqualTo(14 * Time.HOUR + 1800);
    }

    @Test
    void namesThatLookTheSameAreTheSame() {
        String yaml = Samples.HALL
                .replace("id: housing", "id: Geha\u0308use\u00A01")
                .replace("[housing,", "[Geh\u00E4use 1,");
        assertThat(Samples.read(yaml).products().get(0).activities().get(0).id())
                .isEqualTo("Geh\u00E4use 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a", "ab"})
    void anEmojiMayStandAnywhereInALongFile(String shift) {
        String name = shift + "\uD83D\uDD27".repeat(2_000);
        assertThat(read(hall("name: " + name, order("A", "bonus", "1"))).name()).isEqualTo(name);
    }

    @Test
    void anExtraColumnGetsOneNote() {
        Document document = read(hall(
                "author: planning",
                order("A", "Customer", "x") + order("B", "Customer", "y") + order("C", "'#own'", "z")));
        assertThat(document.tables().notes())
                .containsExactlyInAnyOrder(
                        "h.yaml:2: There is no setting 'author'. It is left out.",
                        "h.yaml:4: The table 'orders' has no column 'Customer'. It is left out.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '^', textBlock = """
            penalti|Did you mean 'penalty'?
            Penalty (EUR)|Did you mean 'penalty'?
            penaltyPerDay|Did you mean 'penalty'?
            deadline|Did you mean 'due'?
            quantity|Quantities go in 'items'.
            """)
    void aMisnamedColumnIsAFault(String column, String remedy) {
        assertThat(Samples.faults("h.yaml", hall("", order("A", column, "20270302"))))
                .singleElement()
                .asString()
                .endsWith(remedy);
    }

    @Test
    void anEncodingIsKnownOrSaidOrRefused() {
        String western = hall("name: Größe", order("A", "bonus", "5 €"));
        Document document =
                Samples.FORMATS.read(Source.of("h.yaml", western.getBytes(Charset.forName("windows-1252"))));
        assertThat(document.name()).isEqualTo("Größe");
        assertThat(document.tables().notes())
                .singleElement()
                .asString()
                .contains("h.yaml:2", "Windows-1252", "'Größe'");
        byte[] russian = western.replace("Größe", "Сборка").getBytes(Charset.forName("windows-1251"));
        byte[] mixed = western.getBytes(StandardCharsets.UTF_8);
        mixed[western.indexOf("G")] = (byte) 0xE9;
        for (byte[] bytes : List.of(russian, mixed)) {
            assertThat(Samples.faults(() -> Samples.FORMATS.read(Source.of("h.yaml", bytes))))
                    .singleElement()
                    .asString()
                    .startsWith("h.yaml:2")
                    .contains("UTF-8");
        }
    }
}
