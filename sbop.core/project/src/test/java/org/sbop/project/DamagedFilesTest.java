package org.sbop.project;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mpxj.Task;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;

final class DamagedFilesTest {
    private static final Map<Boolean, Source> FILES = Map.of(false, sample(false), true, sample(true));
    private static final List<String> VALUES = List.of(
            "", "-1", "0", "3", "x", "99999999999", "1.5", "PT-8H0M0S", "9999-12-31T00:00:00", "1900-01-01 00:00");

    private static Source sample(boolean primavera) {
        Plans plan = RandomPlansTest.network(new SplittableRandom(1), primavera).scheduled();
        Plans.assign(plan.project.getTasks().get(2), plan.resource("Zoë", 20), 100);
        return plan.file();
    }

    private static String text(boolean primavera) throws IOException {
        return new String(
                FILES.get(primavera).bytes(), primavera ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
    }

    @Property(tries = 120, seed = "9")
    void aMutatedFileGivesAResultOrAClearError(@ForAll long seed, @ForAll boolean primavera) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        String name = FILES.get(primavera).name();
        String text = Pattern.compile(primavera ? "(?<=\t)[^\t\n]+" : "(?<=>)[^<\n]+")
                .matcher(text(primavera))
                .replaceAll(value -> random.nextInt(300) == 0 ? VALUES.get(random.nextInt(VALUES.size())) : "$0");
        int cut = random.nextInt(text.length() - 20);
        Source file = Source.of(name, random.nextInt(4) > 0 ? text : text.substring(0, cut) + text.substring(cut + 20));
        try {
            assertThat(Plans.compare(file, false)).isNotEmpty();
        } catch (BadInputException e) {
            assertThat(e.faults()).allSatisfy(fault -> {
                assertThat(fault.place()).startsWith(name);
                assertThat(fault.problem()).doesNotContain("Exception", "java.");
                assertThat(fault.remedy()).isNotEmpty();
            });
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.mpp", "a.xml", "a.xer"})
    void emptyAndForeignFilesAreRefused(String name) {
        for (String content : List.of("", "start: 2027-03-01", "<html/>")) {
            assertThatThrownBy(() -> Plans.FORMAT.read(Source.of(name, content)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageStartingWith(name);
        }
    }

    @Test
    void aFileThatIsCutShortIsNeverHalfRead() throws IOException {
        String text = text(true);
        assertThatThrownBy(() -> Plans.FORMAT.read(Source.of("a.xer", text.substring(0, text.indexOf("%T\tTASKPRED")))))
                .hasMessageContaining("%E");
    }

    @Test
    void aBadValueIsNamedWithItsLine() {
        assertThatThrownBy(() -> Plans.FORMAT.read(Source.of(
                        "a.xml", "<Project><Tasks><Task>\n<Duration>8 h</Duration></Task></Tasks></Project>")))
                .hasMessageStartingWith("a.xml:2: '8 h' is no value for <Duration>");
    }

    @Test
    void entitiesAndSubprojectsAreNotOpened(@TempDir Path folder) throws IOException {
        Path other = Files.write(folder.resolve("other.xml"), FILES.get(false).bytes());
        String xml =
                "<!DOCTYPE Project [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><Project><Title>&e;</Title></Project>";
        assertThatThrownBy(() -> Plans.FORMAT.read(Source.of("a.xml", xml))).hasMessageContaining("DOCTYPE");

        Plans plan = new Plans(false);
        plan.task("inserted", 8).setSubprojectFile(other.toString());
        assertThat(plan.dates(true)).containsOnlyKeys("inserted");
        assertThat(plan.notes()).contains("Other files are never opened");
    }

    @Test
    void aCircleIsNamed() {
        Plans plan = new Plans(false);
        Task a = plan.task("a", 8);
        Task b = plan.task("b", 8);
        Plans.link(a, b);
        Plans.link(b, a);
        Plans.link(b, plan.task("c", 8));
        assertThatThrownBy(plan::scenario).hasMessageMatching(".*circle: '[ab]', '[ab]'\\. .*");
    }

    @ParameterizedTest
    @CsvSource({"false, UTF-16", "false, ISO-8859-1", "true, UTF-8", "true, windows-1252", "true, UTF-16"})
    void namesSurviveAnyEncoding(boolean primavera, String charset) throws IOException {
        Source file = Source.of(
                FILES.get(primavera).name(),
                text(primavera).replace("UTF-8", charset).getBytes(charset));
        assertThat(Plans.FORMATS.readScenario(file).resources().get(0).id()).isEqualTo("Zoë");
    }
}
