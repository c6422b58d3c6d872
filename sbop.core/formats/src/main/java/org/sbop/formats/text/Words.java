package org.sbop.formats.text;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Reads words from a fixed set. */
public final class Words {
    private static final Pattern SPACES = Pattern.compile("\\p{Zs}");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\uFEFF]");
    private static final Pattern SPACING = Pattern.compile("[\\s_-]|[*:]$");

    private Words() {}

    /** Text that looks the same becomes the same: accents are composed, and all spaces are plain. */
    public static String tidy(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) > 0x7F) {
                String spaced =
                        SPACES.matcher(INVISIBLE.matcher(text).replaceAll("")).replaceAll(" ");
                return Normalizer.normalize(spaced, Normalizer.Form.NFC).strip();
            }
        }
        return text.strip();
    }

    /** A header or a sheet's name without its case and spacing. */
    public static String key(String name) {
        // Capitals typed in a Turkish locale have a dotted I, and small letters a dotless one.
        String latin = tidy(name).replace('\u0130', 'i').replace('\u0131', 'i');
        return SPACING.matcher(latin.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static <E extends Enum<E>> E choice(String text, Class<E> type) {
        for (E constant : type.getEnumConstants()) {
            if (constant.name().equalsIgnoreCase(text)) {
                return constant;
            }
        }
        throw noneOf(text, Arrays.stream(type.getEnumConstants()).map(Words::of).toList());
    }

    public static String choice(String text, List<String> choices) {
        return choices.stream()
                .filter(choice -> key(choice).equals(key(text)))
                .findFirst()
                .orElseThrow(() -> noneOf(text, choices));
    }

    /** Spreadsheets save truth values to CSV in their user's language. */
    public static boolean flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "y", "x", "1", "wahr", "vrai", "verdadero", "vero", "waar" -> true;
            case "false", "no", "n", "0", "falsch", "faux", "falso", "onwaar" -> false;
            default -> throw noneOf(text, List.of("true", "false"));
        };
    }

    public static ZoneId zone(String text) {
        try {
            return ZoneId.of(text);
        } catch (DateTimeException e) {
            String nearest = Spelling.nearest(text, new TreeSet<>(ZoneId.getAvailableZoneIds()));
            throw new InvalidValue(
                    "is not a time zone",
                    nearest == null ? "Give one such as Europe/Berlin or UTC." : "Did you mean '" + nearest + "'?");
        }
    }

    private static InvalidValue noneOf(String text, List<String> choices) {
        String nearest = Spelling.nearest(text, choices);
        return new InvalidValue(
                "is none of " + String.join(", ", choices),
                nearest == null ? "Choose one of these." : "Did you mean '" + nearest + "'?");
    }
}
