package org.sbop.cli.files;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.sbop.api.io.Formats;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;

/** Where a scenario is written: a file in the form that its ending picks, or a folder of CSV files. */
public final class ScenarioTarget {

    /** Writes a scenario in the form that a name picks. */
    public interface Form {
        void write(String name, OutputStream out) throws IOException;
    }

    private final String name;
    private final Path path;
    private final Formats formats;

    public ScenarioTarget(String name, Formats formats) {
        this.name = name;
        this.formats = formats;
        path = Path.of(name);
    }

    private boolean isFolder() {
        return name.endsWith("/") || name.endsWith(path.getFileSystem().getSeparator()) || Files.isDirectory(path);
    }

    /** Whether writing would replace a scenario, or a part of one. */
    public boolean isTaken() throws IOException {
        if (!isFolder()) {
            return Files.exists(path);
        }
        Predicate<String> tableFile = SavedScenario.tableFiles(formats.schemas());
        return Source.of(path).files().stream()
                .anyMatch(file ->
                        tableFile.test(Path.of(file.name()).getFileName().toString()));
    }

    /** Refuses a folder that holds no scenario, but files of somebody else's with the names of tables. */
    public void requireNoForeignTables() throws IOException {
        if (isFolder() && Files.isDirectory(path) && !SavedScenario.isAt(path) && isTaken()) {
            throw new BadInputException(
                    name,
                    "The folder holds no scenario, but files with the names of a scenario's tables, which would be lost.",
                    "Choose an empty or a new folder.");
        }
    }

    public void write(List<Path> inputs, Form form) {
        if (isFolder()) {
            OutputFolder folder = new OutputFolder("", path);
            folder.check(inputs);
            // A table that stayed from an earlier scenario would be read as part of this one.
            folder.write(out -> form.write(".zip", out), SavedScenario.tableFiles(formats.schemas()));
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
}
