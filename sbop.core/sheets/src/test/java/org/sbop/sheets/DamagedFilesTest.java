package org.sbop.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sbop.api.io.Document;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Network;

/** Whatever is done to a workbook or a zip, reading it gives a scenario, or faults with places and remedies. */
final class DamagedFilesTest {
    private static final Pattern PIECE = Pattern.compile("[\\w.#-]+|\\S");
    private static final List<String> PIECES = List.of(
            "",
            "",
            "-1",
            "0",
            "99999999999",
            "1e999",
            "NaN",
            "\"",
            "\"\"",
            ",",
            ";",
            ":",
            "\n",
            "\t",
            "<",
            "[",
            "{",
            "'",
            "ZZZZ1",
            "A0",
            "e",
            "d",
            "b",
            "1,500",
            "7/11/27",
            "31.02.2027",
            "0/0/0000",
            "kind",
            "value",
            "€",
            "\u0663",
            "\0",
            "sep=");

    /** Where a zip's directory has an entry's expanded size. */
    private static final int SIZE_FIELD = 24;

    private static final Map<String, byte[]> FILES = new HashMap<>();

    private static byte[] original(String name) throws IOException {
        if (!FILES.containsKey(name)) {
            FILES.put(name, Samples.written(Samples.example("replanning.yaml"), name));
        }
        return FILES.get(name).clone();
    }

    private static Optional<Document> read(Source source) {
        try {
            Document document = Samples.FORMATS.read(source);
            assertThat(new Network(Objects.requireNonNull(document.hall())).size())
                    .isPositive();
            return Optional.of(document);
        } catch (BadInputException e) {
            assertThat(e.faults())
                    .isNotEmpty()
                    .allMatch(fault -> fault.place().startsWith(source.name())
                            && !fault.remedy().isEmpty());
            return Optional.empty();
        }
    }

    @Property(tries = 400, seed = "1")
    void changedText(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        String name = random.nextInt(3) == 0 ? "s.xlsx" : "s.zip";
        Map<String, String> parts = Samples.unzip(original(name));
        for (int round = random.nextInt(3); round >= 0; round--) {
            parts.computeIfPresent(List.copyOf(parts.keySet()).get(random.nextInt(parts.size())), (part, text) -> {
                var words = PIECE.matcher(text).results().toList();
                var word = words.get(random.nextInt(words.size()));
                String other = random.nextBoolean()
                        ? PIECES.get(random.nextInt(PIECES.size()))
                        : words.get(random.nextInt(words.size())).group();
                return text.substring(0, word.start()) + other + text.substring(word.end());
            });
        }
        read(Samples.zip(name, parts));
    }

    @Property(tries = 200, seed = "2")
    void aChangedByteNeverChangesAWorkbooksContent(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] bytes = original("s.xlsx");
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        Optional<Document> document = read(Source.of(
                "s.xlsx", random.nextInt(9) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes));
        if (document.isPresent()) {
            assertThat(Samples.content(document.get())).isEqualTo(Samples.content(Samples.example("replanning.yaml")));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "s.zip,1000000000,more than the limit of 256 MB",
        "s.xlsx,1000000000,more than the limit of 256 MB",
        "s.zip,10,more than it declares"
    })
    void expansionIsLimitedWhateverTheZipDeclares(String name, int declared, String problem) throws IOException {
        byte[] bytes = Samples.zip(Map.of("orders.csv", "a".repeat(100_000)), StandardCharsets.UTF_8);
        int directory = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + SIZE_FIELD, declared);
        assertThat(Samples.faults(Source.of(name, bytes)))
                .singleElement()
                .asString()
                .contains(problem);
    }

    @ParameterizedTest
    @CsvSource({
        "s.xlsx,'',empty",
        "s.xlsx,text,no workbook",
        "s.zip,text,no zip",
        "orders.csv,id,Name the folder",
        "s.ods,text,Save it as .xlsx"
    })
    void otherFilesAreNamedForWhatTheyAre(String name, String text, String message) {
        assertThat(Samples.faults(Source.of(name, text)))
                .singleElement()
                .asString()
                .contains(message);
    }
}
