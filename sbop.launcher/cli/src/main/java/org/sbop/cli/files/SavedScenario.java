package org.sbop.cli.files;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.sbop.api.model.Schema;

/** Tells a scenario from an export without reading it, so that one with faults counts too. */
final class SavedScenario {
    private static final Pattern SETTINGS_FILE = Pattern.compile("(?i)(?:.*[-_ /\\\\])?settings\\.(?:csv|tsv|txt)");
    private static final Pattern SETTINGS_SHEET =
            Pattern.compile("(?i)<(?:\\w+:)?sheet\\s[^<>]*?\\bname=[\"'] *settings *[\"']");
    private static final Pattern TABLE_FILE = Pattern.compile("(.*)\\.(?:csv|tsv|txt)");
    private static final int LONGEST_SHEET_LIST = 1 << 20;
    private static final int HEAD = 1 << 14;

    private SavedScenario() {}

    /** Whether it is a scenario's workbook or project file, or a folder or zip of its CSV files. */
    static boolean isAt(Path path) {
        try {
            if (Files.isDirectory(path)) {
                try (Stream<Path> files = Files.list(path)) {
                    return files.anyMatch(file -> isSettings(file.getFileName().toString()));
                }
            }
            if (!Files.isRegularFile(path)) {
                return false;
            }
            String name = path.getFileName().toString().toLowerCase(Locale.ROOT);
            return name.endsWith(".xml") ? isPlannersProject(head(path)) : isPacked(path);
        } catch (IOException noZipOrUnreadable) {
            return false;
        }
    }

    /** Whether a scenario in the file's folder has, or would get, one of its tables from it. */
    static boolean readsFrom(Path file, List<Schema> schemas) {
        Predicate<String> tableFile = tableFiles(schemas);
        String name = file.getFileName().toString();
        // The files of a folder may share a prefix, as in hall-orders.csv.
        boolean named = IntStream.range(0, name.length())
                .filter(from -> from == 0 || "-_ ".indexOf(name.charAt(from - 1)) >= 0)
                .anyMatch(from -> tableFile.test(name.substring(from)));
        return named && isAt(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    }

    /** Tests whether a file has the name of a table. */
    static Predicate<String> tableFiles(List<Schema> schemas) {
        Set<String> tables = Stream.concat(
                        Stream.of("settings"),
                        schemas.stream()
                                .flatMap(schema -> schema.tables().stream())
                                .map(Schema.Table::name))
                .map(SavedScenario::key)
                .collect(Collectors.toSet());
        return file -> {
            Matcher parts = TABLE_FILE.matcher(key(file));
            return parts.matches() && tables.contains(parts.group(1));
        };
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[ _-]", "");
    }

    private static boolean isPlannersProject(String head) {
        return head.contains("<Project") && !head.contains("<Author>SBOP</Author>");
    }

    /** Without zero bytes, which leaves the ASCII of a file in UTF-16 readable too. */
    private static String head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD), StandardCharsets.UTF_8).replace("\0", "");
        }
    }

    private static boolean isPacked(Path path) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            ZipEntry sheets = zip.getEntry("xl/workbook.xml");
            if (sheets == null) {
                return zip.stream().anyMatch(entry -> isSettings(entry.getName()));
            }
            try (InputStream in = zip.getInputStream(sheets)) {
                return SETTINGS_SHEET
                        .matcher(new String(in.readNBytes(LONGEST_SHEET_LIST), StandardCharsets.UTF_8))
                        .find();
            }
        }
    }

    private static boolean isSettings(String file) {
        return SETTINGS_FILE.matcher(file).matches();
    }
}
