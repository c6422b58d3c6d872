package org.sbop.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TimeZone;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sbop.api.io.Document;
import org.sbop.api.io.Source;
import org.sbop.api.model.Activity;
import org.sbop.api.model.Product;
import org.sbop.api.model.Scenario;

final class RoundTripTest {
    private static final List<String> PIECES = List.of(
            "a",
            "007",
            "1.10",
            "1,5",
            "1.125",
            "=1+1",
            "+",
            "-",
            "@",
            "'",
            "\"",
            ",",
            ";",
            ":",
            ": ",
            " ",
            "[",
            "]",
            "{",
            "}",
            "<<",
            "null",
            "~",
            "no",
            "TRUE",
            "&",
            "*",
            "<b>",
            "\\",
            "|",
            "%",
            "_x000D_",
            "2027-03-01",
            "12:30",
            "\u00E4",
            "\u7EC4",
            "\uD83D\uDD27",
            "12345678901234567890",
            "sep=");

    private static final String HALL = """
            {"name": N0, "start": "2027-03-01 00:00", "now": "2027-03-01T01:00:30+01:00",
             "shifts": [{"calendar": N1, "days": "Fri-Mon", "from": "00:00", "to": "24:00"},
                        {"calendar": N1, "days": "2027-03-02", "from": "06:00:30", "to": "02:00"}],
             "absences": [{"who": N1, "from": "1899-01-01", "to": "2027-03-09 00:00"}, {"who": U1, "from": "2027-04-01", "to": "9999-12-31"}],
             "resources": [{"id": R, "count": 2, "calendar": N1, "skills": {N2: 0.3333333333333333, N3: 1}, "rate": 1.125, "idle_rate": 1e-7}],
             "qualifications": [{"who": R, "skill": N4, "when": "cost", "threshold": 12.125}],
             "activities": [{"product": N5, "id": N6, "duration": "26h1s", "needs": {N2: 1, N3: 1}, "uses": [N7, N8], "variation": "lognormal(1.125)"},
                            {"product": N5, "id": N7, "duration": 0}, {"product": N5, "id": N8, "after": [N6, N7], "duration": 1, "needs": {N3: 1}}],
             "lags": [{"product": N5, "activity": N8, "after": [], "lag": 1}],
             "orders": [{"id": N9, "product": N5, "penalty": 999999999999.5}],
             "pins": [{"order": N9, "activity": N6, "crew": {N2: [U1], N3: [U2]}}, {"order": N9, "activity": N8, "crew": Q1}]}
            """;

    /** The model has no places in it but those of activities. */
    private static String model(Document document) {
        Scenario hall = Objects.requireNonNull(document.hall());
        String text = hall.toString();
        for (Product product : hall.products()) {
            for (Activity activity : product.activities()) {
                text = text.replace("=" + activity.place() + "]", "]");
            }
        }
        return text;
    }

    private static void survivesEveryForm(Document original) throws IOException {
        for (String form : Samples.FORMS) {
            Document again = Samples.FORMATS.read(Source.of(form, Samples.written(original, form)));
            assertThat(model(again)).as(form).isEqualTo(model(original));
            assertThat(Samples.content(again)).as(form).isEqualTo(Samples.content(original));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hall.yaml", "replanning.yaml", "milling-table.yaml", "work-centres.yaml"})
    void examples(String name) throws IOException {
        survivesEveryForm(Samples.example(name));
    }

    @Test
    void aBenchmarkStaysOne() throws IOException {
        survivesEveryForm(Samples.FORMATS.read(Source.of("p.rcp", "3 1\n4\n0 0 1 2\n5 3 1 3\n0 0 0\n")));
    }

    @Property(tries = 60, seed = "1")
    void anyNamesAndNumbers(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        Set<String> distinct = new LinkedHashSet<>();
        while (distinct.size() < 11) {
            String name = random.ints(1 + random.nextInt(3), 0, PIECES.size())
                    .mapToObj(PIECES::get)
                    .collect(Collectors.joining())
                    .strip();
            distinct.add(name.isEmpty() ? "a" : name);
        }
        List<String> names = List.copyOf(distinct);
        String resource = names.get(10);
        String json = Pattern.compile("\\b(?:N\\d|U\\d|Q1|R)\\b").matcher(HALL).replaceAll(slot -> {
            String name = switch (slot.group().charAt(0)) {
                case 'N' -> names.get(slot.group().charAt(1) - '0');
                case 'U' -> resource + "#" + slot.group().charAt(1);
                case 'Q' -> '"' + resource.replace("\"", "\"\"") + "#1\"";
                default -> resource;
            };
            return Matcher.quoteReplacement('"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"');
        });
        survivesEveryForm(Samples.FORMATS.read(Source.of("h.json", json)));
    }

    @Test
    void textNeverBecomesAFormula() throws IOException {
        Document document = Samples.FORMATS.read(Source.of("h.yaml", """
                start: 2027-03-01
                activities: [{product: "=1+1", id: "@a", duration: 1}]
                orders: [{id: "-5", product: "=1+1"}]
                """));
        assertThat(Samples.unzip(Samples.written(document, "s.zip")).get("orders.csv"))
                .endsWith("'-5,'=1+1\r\n");
        assertThat(String.join(
                        "", Samples.unzip(Samples.written(document, "s.xlsx")).values()))
                .contains(">=1+1</t>")
                .doesNotContain("<f>");
    }

    @Test
    void aTemplateIsTheExampleAndNeedsNoNote() throws IOException {
        for (String form : Samples.FORMS) {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Samples.FORMATS.writeTemplate("hall", form, out);
            Document template = Samples.FORMATS.read(Source.of(form, out.toByteArray()));
            assertThat(Samples.content(template)).isEqualTo(Samples.content(Samples.example("hall.yaml")));
            assertThat(template.tables().notes()).isEmpty();
        }
    }

    @Test
    void theMachinesLocaleAndZoneDoNotMatter() throws IOException {
        String expected = Samples.content(Samples.example("replanning.yaml"));
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
            for (String tag : List.of("tr-TR", "ar-EG", "th-TH-u-ca-buddhist-nu-thai")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertThat(Samples.content(Samples.example("replanning.yaml"))).isEqualTo(expected);
                survivesEveryForm(Samples.example("replanning.yaml"));
            }
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    /** The fixture is sample.yaml, converted to a workbook, and opened and saved by LibreOffice Calc. */
    @Test
    void libreOfficeMaySaveItAgain() throws IOException {
        Document saved = Samples.FORMATS.read(Source.of(Path.of("src/test/resources/saved-by-libreoffice.xlsx")));
        assertThat(Samples.content(saved))
                .isEqualTo(Samples.content(Samples.FORMATS.read(Source.of(Path.of("src/test/resources/sample.yaml")))));
        assertThat(saved.tables().notes()).isEmpty();
    }
}
