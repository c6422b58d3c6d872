package org.sbop.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sbop.api.io.Formats;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Schema;

/** Where a scenario is written: a file in the form that its ending picks, or a folder of CSV files. */
final class ScenarioTarget {
    private static final Pattern TABLE_FILE = Pattern.compile("(.*)\\.(?:csv|tsv|txt)");

    /** Writes a scenario in the form that a name picks. */
    interface Form {
        void write(String name, OutputStream out) throws IOException;
    }

    private final String name;
    private final Path path;
    private final Formats formats;

    ScenarioTarget(String name, Formats formats) {
        this.name = name;
        this.formats = formats;
        path = Path.of(name);
    }

    private boolean isFolder() {
        return name.endsWith("/") || name.endsWith(path.getFileSystem().getSeparator()) || Files.isDirectory(path);
    }

    /** Whether writing would replace a scenario, or a part of one. */
    boolean isTaken() throws IOException {
        if (!isFolder()) {
            return Files.exists(path);
        }
        Predicate<String> tableFile = tableFiles();
        return Source.of(path).files().stream()
                .anyMatch(file ->
                        tableFile.test(Path.of(file.name()).getFileName().toString()));
    }

    void write(List<Path> inputs, Form form) {
        if (isFolder()) {
            OutputFolder folder = new OutputFolder("", path);
            folder.check(inputs);
            // A table that stayed from an earlier scenario would be read as part of this one.
            folder.write(out -> form.write(".zip", out), tableFiles());
            return;
        }
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.endsWith(".csv")) {
            throw new BadInputException(
                    name,
                    "A scenario needs a CSV file for each table.",
                    "Name a folder with a '/' at its end, or a .zip file.");
        }
        OutputFile file = new OutputFile("", path);
        file.check(inputs);
        file.writeBytes(out -> form.write(name, out));
    }

    private Predicate<String> tableFiles() {
        Set<String> tables = Stream.concat(
                        Stream.of("settings"),
                        formats.schemas().stream()
                                .flatMap(schema -> schema.tables().stream())
                                .map(Schema.Table::name))
                .map(ScenarioTarget::key)
                .collect(Collectors.toSet());
        return file -> {
            Matcher parts = TABLE_FILE.matcher(key(file));
            return parts.matches() && tables.contains(parts.group(1));
        };
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
    }
}
