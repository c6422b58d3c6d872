package org.sbop.http.scenario;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sbop.http.protocol.Call;
import org.sbop.http.support.Problem;

/** Gives an upload the name whose ending picks its format. The name is only a label: nothing is ever read under it. */
public final class FileNames {
    private static final int LONGEST = 200;
    private static final int BYTES_TO_JUDGE_BY = 4096;
    private static final String WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final Map<String, String> TYPES_BY_ENDING = Map.of(
            ".yaml",
            "application/yaml",
            ".json",
            Call.JSON,
            ".xlsx",
            WORKBOOK,
            ".zip",
            "application/zip",
            ".xml",
            "application/xml",
            ".mpp",
            "application/vnd.ms-project",
            ".csv",
            "text/csv");

    private FileNames() {}

    /**
     * The names to try, the likeliest first. There are two for bare numbers, which several formats consist of.
     *
     * @param endings that some format reads
     */
    public static List<String> forUpload(
            Optional<String> given, String mediaType, byte[] content, List<String> endings) {
        if (mediaType.startsWith("multipart/")) {
            throw new Problem(
                    Problem.Type.UNSUPPORTED_TYPE,
                    "Send the file itself as the body, not a form. With curl that is --data-binary @FILE.");
        }
        // Without colons, no format can take the name for the address of a database.
        String name = given.orElse("scenario").replaceAll("[\\p{Cc}:]", "_").strip();
        if (name.length() > LONGEST) {
            name = name.substring(name.length() - LONGEST);
        }
        if (endings.contains(ending(name))) {
            return List.of(name);
        }
        String likeliest = endingFor(mediaType, content);
        return likeliest.equals(".rcp") ? List.of(name + likeliest, name + ".txt") : List.of(name + likeliest);
    }

    private static String endingFor(String mediaType, byte[] content) {
        if (mediaType.endsWith("yaml")) {
            return ".yaml";
        }
        return TYPES_BY_ENDING.entrySet().stream()
                // Clients call a workbook a zip, too.
                .filter(entry ->
                        entry.getValue().equals(mediaType) && !entry.getKey().equals(".zip"))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseGet(() -> endingByContent(content));
    }

    private static String endingByContent(byte[] content) {
        String head = new String(content, 0, Math.min(content.length, BYTES_TO_JUDGE_BY), StandardCharsets.ISO_8859_1);
        if (head.startsWith("PK\3\4")) {
            // A zip's directory, at its end, has its files' names in the clear.
            int tail = Math.min(content.length, 16 * BYTES_TO_JUDGE_BY);
            return new String(content, content.length - tail, tail, StandardCharsets.ISO_8859_1)
                            .contains("xl/workbook.")
                    ? ".xlsx"
                    : ".zip";
        } else if (head.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            return ".mpp";
        }
        String text = head.replaceAll("[^\\n!-~ \\t]", "").strip();
        if (text.startsWith("{")) {
            return ".json";
        } else if (text.startsWith("<")) {
            return ".xml";
        } else if (text.startsWith("ERMHDR")) {
            return ".xer";
        } else if (text.startsWith("****") || text.startsWith("jobs  (incl")) {
            return ".mm";
        } else if (!text.isEmpty() && Character.isDigit(text.charAt(0))) {
            boolean hasArcs = text.lines().anyMatch(line -> line.matches("\\s*\\d+,\\s*\\d+\\s*"));
            return hasArcs ? ".in2" : text.matches("[\\d\\s]*") ? ".rcp" : ".txt";
        }
        return ".yaml";
    }

    /** With its dot and in lower case, or empty. */
    public static String ending(String name) {
        Matcher ending = Pattern.compile("\\.[A-Za-z][A-Za-z0-9]{0,4}$").matcher(name);
        return ending.find() ? ending.group().toLowerCase(Locale.ROOT) : "";
    }

    /** Without folders and ending. */
    public static String stem(String name) {
        int start = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1;
        return name.substring(start, name.length() - ending(name).length());
    }

    public static String mediaType(String ending) {
        return TYPES_BY_ENDING.getOrDefault(ending, "application/octet-stream");
    }
}
