package org.sbop.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one section of a number format shows besides the digits, as in {@code 0 "min"}. Signs that say nothing about the
 * number's size, such as a currency's, count as no caption.
 *
 * @param applies to which numbers
 * @param thousands how often the format divides by 1000, with a comma after the digits
 * @param amid whether words or a colon stand between the digits
 */
record Caption(DoublePredicate applies, String before, String after, int thousands, boolean amid) {
    static final Caption NONE = new Caption(value -> true, "", "", 0, false);

    private static final Pattern TOKEN = Pattern.compile("(?is)\"[^\"]*+\"|[\\\\_*].|\\[[^]]*+]|general|e[+-]|.");
    private static final Pattern DIGIT = Pattern.compile("(?i)[\\d#?]|general|e[+-]");
    private static final Pattern CONDITION = Pattern.compile("\\[([<>=]{1,2}) ?(-?\\d++(?:\\.\\d++)?)]");
    private static final Pattern MEANING = Pattern.compile("[\\p{L}\\d%:\u2030]");
    private static final Pattern NO_PLAIN_CURRENCY =
            Pattern.compile("(?i)(?:[ktm]|tsd|mio)\\.? ?(?:\\p{Sc}|eur|usd|chf|gbp)|.*/.*\\p{L}.*");

    /** One for each section; the first that applies counts. */
    static List<Caption> of(String code) {
        List<Caption> captions = new ArrayList<>();
        List<String> section = new ArrayList<>();
        for (Matcher tokens = TOKEN.matcher(code + ";"); tokens.find(); ) {
            if (tokens.group().equals(";")) {
                captions.add(of(section));
                section.clear();
            } else {
                section.add(tokens.group());
            }
        }
        return captions;
    }

    private static Caption of(List<String> tokens) {
        int[] digits = IntStream.range(0, tokens.size())
                .filter(index -> DIGIT.matcher(tokens.get(index)).matches())
                .toArray();
        if (digits.length == 0) {
            return new Caption(condition(tokens), "", "", 0, false);
        }
        int end = digits[digits.length - 1] + 1;
        List<String> before = tokens.subList(0, digits[0]);
        List<String> after = tokens.subList(end, tokens.size());
        boolean telling = Stream.concat(before.stream(), after.stream()).anyMatch(Caption::tells);
        return new Caption(
                condition(tokens),
                telling ? shown(before).stripLeading() : "",
                telling ? shown(after).stripTrailing() : "",
                (int) after.stream()
                        .takeWhile(token -> token.equals(",") || token.equals("."))
                        .filter(","::equals)
                        .count(),
                tokens.subList(digits[0], end).stream()
                        .anyMatch(token -> !DIGIT.matcher(token).matches() && tells(token)));
    }

    private static DoublePredicate condition(List<String> tokens) {
        for (String token : tokens) {
            Matcher parts = CONDITION.matcher(token);
            if (parts.matches()) {
                String signs = parts.group(1);
                double limit = Double.parseDouble(parts.group(2));
                return value -> signs.contains(value < limit ? "<" : value > limit ? ">" : "=");
            }
        }
        return value -> true;
    }

    private static boolean tells(String token) {
        return token.startsWith("[$")
                ? NO_PLAIN_CURRENCY.matcher(shown(token)).matches()
                : MEANING.matcher(shown(token)).find();
    }

    private static String shown(List<String> tokens) {
        return tokens.stream().map(Caption::shown).collect(Collectors.joining());
    }

    private static String shown(String token) {
        return switch (token.charAt(0)) {
            case '"' -> token.replace("\"", "");
            case '\\' -> token.substring(1);
            case '[' -> token.startsWith("[$") ? token.substring(2).replaceFirst("(?:-[^]]*+)?]$", "") : "";
            case '_', '*', '%', ',', '.' -> "";
            default -> token;
        };
    }
}
