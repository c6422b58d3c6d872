package org.sbop.sheets;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.io.ScenarioFormat;
import org.sbop.api.io.Source;
import org.sbop.api.io.Tables;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Schema;

/** Scenarios as a CSV file for each table, in a folder or a zip. */
@Component(property = "name=csv")
public final class CsvFormat implements ScenarioFormat {
    private static final Pattern TABLE_FILE = Pattern.compile("(?i)([^.~#].*)\\.(?:csv|tsv|txt)");
    private static final Pattern WORKBOOK = Pattern.compile("(?i)[^.~#].*\\.(?:xls[xm]?|ods)");
    private static final Pattern PREFIXED_SETTINGS = Pattern.compile("(?i)(.+[-_ ])settings");

    @Override
    public List<String> endings() {
        return List.of(".zip");
    }

    @Override
    public String mediaType() {
        return "application/zip";
    }

    @Override
    public boolean accepts(Source source) {
        return source.isFolder() || ScenarioFormat.super.accepts(source) || isOneTable(source);
    }

    private static boolean isOneTable(Source source) {
        return !source.isFolder() && source.name().toLowerCase(Locale.ROOT).endsWith(".csv");
    }

    @Override
    public Tables read(Source source) throws IOException {
        if (source.isFolder()) {
            return read(source, source.files());
        }
        byte[] bytes = source.bytes();
        if (isOneTable(source)) {
            throw new BadInputException(
                    source.name(),
                    "A CSV file holds only one of a scenario's tables.",
                    "Name the folder or the zip that holds them all.");
        }
        try (Archive archive = Archive.open(source.name(), bytes)) {
            return read(
                    source,
                    archive.files().stream()
                            .<Source>map(path -> new Zipped(source.name(), archive, path))
                            .toList());
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new BadInputException(
                    source.name(),
                    "This is no zip file, or a damaged or encrypted one: " + e.getMessage() + ".",
                    "Pack the CSV files again, without a password.");
        }
    }

    private static Tables read(Source whole, List<Source> files) throws IOException {
        Harvest harvest = new Harvest(whole.name());
        List<Source> tables = new ArrayList<>();
        for (Source file : files) {
            if (TABLE_FILE.matcher(fileName(file)).matches()) {
                tables.add(file);
            } else if (WORKBOOK.matcher(fileName(file)).matches()) {
                harvest.note(file.name() + ": This is no CSV file. It is left out.");
            }
        }
        if (tables.isEmpty()) {
            throw new BadInputException(
                    whole.name(),
                    "This is a " + (whole.isFolder() ? "folder" : "zip") + " without CSV files.",
                    "Name a scenario's file, or a folder or zip with settings.csv and a CSV file for each table.");
        }
        String prefix = prefix(tables);
        for (Source file : tables) {
            String name = tableName(file);
            harvest.add(name.startsWith(prefix) ? name.substring(prefix.length()) : name, CsvFile.read(file, harvest));
        }
        return harvest.tables();
    }

    /** Programs that save every sheet put the workbook's name first: {@code hall-settings.csv}. */
    private static String prefix(List<Source> files) {
        List<String> names = files.stream().map(CsvFormat::tableName).toList();
        return names.stream()
                .map(PREFIXED_SETTINGS::matcher)
                .filter(Matcher::matches)
                .map(settings -> settings.group(1))
                .filter(prefix -> names.stream().noneMatch("settings"::equalsIgnoreCase))
                .findFirst()
                .orElse("");
    }

    private static String tableName(Source file) {
        String name = fileName(file);
        return name.substring(0, name.lastIndexOf('.'));
    }

    private static String fileName(Source file) {
        String path = file.name();
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    @Override
    public boolean writes() {
        return true;
    }

    @Override
    public void write(Tables tables, Schema schema, boolean template, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        for (Grid grid : Grid.of(tables, schema, template)) {
            zip.putNextEntry(new ZipEntry(grid.name() + ".csv"));
            // Without the byte-order mark, Excel takes UTF-8 for its own code page.
            StringWriter text = new StringWriter().append('\uFEFF');
            try (CsvWriter csv =
                    CsvWriter.builder().quoteStrategy(new SeparatorsQuoted()).build(text)) {
                csv.writeRecord(grid.columns().stream().map(Schema.Column::name).toList());
                grid.rows()
                        .forEach(row ->
                                csv.writeRecord(row.stream().map(CsvText::field).toList()));
            }
            zip.write(text.toString().getBytes(StandardCharsets.UTF_8));
        }
        zip.finish();
    }

    /** A spreadsheet in another country cuts at other separators. */
    private static final class SeparatorsQuoted implements QuoteStrategy {
        @Override
        public boolean quoteValue(int line, int column, String value) {
            return CsvFile.holdsSeparator(value);
        }
    }

    /** A file in a zip, which is expanded only if it is read. */
    private record Zipped(String zip, Archive archive, String path) implements Source {
        @Override
        public String name() {
            return zip + "/" + path;
        }

        @Override
        public byte[] bytes() throws IOException {
            return archive.read(path);
        }

        @Override
        public Source sibling(String relativePath) throws IOException {
            throw new IOException("a CSV file refers to no other");
        }
    }
}
