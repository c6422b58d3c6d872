package org.sbop.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Tells a scenario from an export by its table of settings, so that one with faults counts too. */
final class SavedScenario {
    private static final Pattern SETTINGS_FILE = Pattern.compile("(?i)(?:.*[-_ /\\\\])?settings\\.(?:csv|tsv|txt)");
    private static final Pattern SETTINGS_SHEET =
            Pattern.compile("(?i)<(?:\\w+:)?sheet\\s[^<>]*?\\bname=[\"'] *settings *[\"']");
    private static final int LONGEST_SHEET_LIST = 1 << 20;

    private SavedScenario() {}

    /** Whether it is a scenario's workbook, or a folder or zip of its CSV files. */
    static boolean isAt(Path path) {
        try {
            if (Files.isDirectory(path)) {
                try (Stream<Path> files = Files.list(path)) {
                    return files.anyMatch(file -> isSettings(file.getFileName().toString()));
                }
            }
            return Files.isRegularFile(path) && isPacked(path);
        } catch (IOException noZipOrUnreadable) {
            return false;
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
