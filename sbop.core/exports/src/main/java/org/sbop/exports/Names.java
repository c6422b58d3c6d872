package org.sbop.exports;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Hands out names for sheets or files that are safe everywhere, and differ in more than their case. */
final class Names {
    private static final int LONGEST_SHEET = 31;
    /** At three bytes a character, this stays below the 255 bytes of most file systems. */
    private static final int LONGEST_FILE = 64;

    private static final Pattern DEVICE = Pattern.compile("(?i)con|prn|aux|nul|(com|lpt)\\d");

    /** Excel keeps one name for itself. */
    private final Set<String> taken = new HashSet<>(Set.of("history"));

    String sheet(String wanted) {
        // An apostrophe is allowed, but fastexcel does not escape it where it refers to the sheet.
        String safe = wanted.replaceAll("[\\\\/?*\\[\\]:\\p{C}]", "-")
                .replace('\'', '’')
                .strip();
        return unique(safe.isEmpty() ? "Sheet" : safe, LONGEST_SHEET);
    }

    /** Without an ending. */
    String file(String wanted) {
        String safe = Normalizer.normalize(wanted, Normalizer.Form.NFC)
                .replaceAll("[^\\p{L}\\p{M}\\p{N}_]+", "-")
                .replaceAll("^-|-$", "");
        return unique(safe.isEmpty() || DEVICE.matcher(safe).matches() ? safe + "_" : safe, LONGEST_FILE);
    }

    private String unique(String name, int longest) {
        String candidate = shortened(name, longest);
        for (int number = 2; !taken.add(candidate.toUpperCase(Locale.ROOT).toLowerCase(Locale.ROOT)); number++) {
            String suffix = "~" + number;
            candidate = shortened(name, longest - suffix.length()) + suffix;
        }
        return candidate;
    }

    /** The end stays, since it holds a unit's number. */
    private static String shortened(String name, int longest) {
        if (name.length() <= longest) {
            return name;
        }
        String cut = name.substring(0, longest - 6) + "~" + name.substring(name.length() - 5);
        return cut.replaceAll("\\p{Cs}", "");
    }

    /** {@code mean_lead_time} as {@code Mean lead time}. */
    static String label(String key) {
        return key.substring(0, 1).toUpperCase(Locale.ROOT) + key.substring(1).replace('_', ' ');
    }
}
