package org.sbop.cli.benchmark;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.BadInputException;
import org.sbop.cli.session.Failures;

/** The instances of a folder: those that its table of best known values lists, or else its scenario files. */
final class BenchmarkSet {
    private static final String TABLE = "best_known.csv";
    private static final String ENDINGS = "(?i).+\\.(sm|mm|rcp|txt|json|yaml|yml)";

    record Instance(String name, Path file, @Nullable Double bestKnown) {}

    private BenchmarkSet() {}

    static List<Instance> read(Path folder, int every) {
        if (!Files.isDirectory(folder)) {
            throw new BadInputException(folder.toString(), "This is not a folder.", "Name a folder of instances.");
        }
        List<Instance> all;
        try {
            all = Files.exists(folder.resolve(TABLE)) ? listed(folder) : found(folder);
        } catch (IOException | UncheckedIOException | CsvParseException e) {
            throw new BadInputException(
                    folder.toString(),
                    "The folder or its " + TABLE + " cannot be read: "
                            + Failures.root(e).getMessage(),
                    "Check the permissions, and that the table is CSV in UTF-8.");
        }
        if (all.isEmpty()) {
            throw new BadInputException(
                    folder.toString(),
                    "There are no instances.",
                    "Add scenario or benchmark files, and list them in " + TABLE + " if there is one.");
        }
        return IntStream.range(0, all.size())
                .filter(index -> index % every == 0)
                .mapToObj(all::get)
                .toList();
    }

    private static List<Instance> found(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> Files.isRegularFile(file)
                            && file.getFileName().toString().matches(ENDINGS))
                    .sorted()
                    .map(file -> new Instance(file.getFileName().toString(), file, null))
                    .toList();
        }
    }

    private static List<Instance> listed(Path folder) throws IOException {
        Path table = folder.resolve(TABLE);
        try (CsvReader<NamedCsvRecord> rows =
                CsvReader.builder().detectBomHeader(true).ofNamedCsvRecord(table)) {
            return rows.stream()
                    .map(row -> instance(folder, row, table + ":" + row.getStartingLineNumber()))
                    .toList();
        }
    }

    private static Instance instance(Path folder, NamedCsvRecord row, String place) {
        String name = field(row, "instance", place);
        String best = field(row, "best_known", place);
        try {
            return new Instance(name, folder.resolve(name), best.isEmpty() ? null : new BigDecimal(best).doubleValue());
        } catch (NumberFormatException e) {
            throw new BadInputException(
                    place, "The best known value '" + best + "' is not a number.", "Correct it, or leave it empty.");
        } catch (InvalidPathException e) {
            throw new BadInputException(place, "'" + name + "' is not a file name.", "Correct it.");
        }
    }

    private static String field(NamedCsvRecord row, String column, String place) {
        return row.findField(column)
                .orElseThrow(() -> new BadInputException(
                        place,
                        "There is no column '" + column + "'.",
                        "Give the table the columns instance and best_known."))
                .strip();
    }
}
