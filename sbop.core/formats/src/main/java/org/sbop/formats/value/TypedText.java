package org.sbop.formats.value;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.formats.text.InvalidValue;
import org.sbop.formats.text.Words;

/** Cuts up lists and maps that are typed as text. A name in double quotes may hold anything; {@code ""} is a quote. */
final class TypedText {
    private static final Pattern QUOTED_VALUE = Pattern.compile(": *+[\"\\[]");
    private static final Pattern NUMBER_GOES_ON = Pattern.compile("\\d[^,;\n:]*+(?!:)");

    private TypedText() {}

    /**
     * The pieces between commas, semicolons and line ends, with their quotes.
     *
     * @param entries whether they are a map's, in which a comma may be part of a number
     */
    static List<String> split(String written, boolean entries) {
        String text = withoutBrackets(Words.tidy(written));
        List<String> pieces = new ArrayList<>();
        int begin = 0;
        boolean opening = true;
        boolean inValue = false;
        for (int index = 0; index < text.length(); index++) {
            char next = text.charAt(index);
            if (opening && next == '"') {
                index = closingQuote(text, index);
            } else if (opening && inValue && next == '[') {
                int close = text.indexOf(']', index);
                index = close < 0 ? text.length() : close;
            } else if (next == ';' || next == '\n' || (next == ',' && !(inValue && withinNumber(text, index)))) {
                pieces.add(text.substring(begin, index));
                begin = index + 1;
                inValue = false;
            }
            inValue |= entries && next == ':';
            opening = index + 1 == begin || (entries && next == ':') || (opening && next == ' ');
        }
        pieces.add(text.substring(begin));
        pieces.replaceAll(String::strip);
        pieces.removeIf(String::isEmpty);
        return pieces;
    }

    private static String withoutBrackets(String text) {
        boolean enclosed = (text.startsWith("[") && text.endsWith("]")) || (text.startsWith("{") && text.endsWith("}"));
        return enclosed ? text.substring(1, text.length() - 1) : text;
    }

    private static boolean withinNumber(String text, int comma) {
        return Character.isDigit(text.charAt(comma - 1))
                && NUMBER_GOES_ON.matcher(text).region(comma + 1, text.length()).lookingAt();
    }

    private static int closingQuote(String text, int opening) {
        int at = text.indexOf('"', opening + 1);
        while (at >= 0 && text.startsWith("\"\"", at)) {
            at = text.indexOf('"', at + 2);
        }
        if (at < 0) {
            throw new InvalidValue("has a quote that is not closed", "Close it; within quotes, write a quote twice.");
        }
        return at;
    }

    static String unquoted(String piece) {
        boolean quoted = piece.startsWith("\"") && closingQuote(piece, 0) == piece.length() - 1;
        return quoted ? piece.substring(1, piece.length() - 1).replace("\"\"", "\"") : piece;
    }

    /** {@code fit: 2}, or a name with an empty value. */
    static Cell.Field entry(String piece, Place place, Cell.Kind kind) {
        int colon;
        if (piece.startsWith("\"")) {
            colon = piece.indexOf(':', closingQuote(piece, 0));
        } else {
            Matcher quoted = QUOTED_VALUE.matcher(piece);
            colon = quoted.find() ? quoted.start() : piece.lastIndexOf(':');
        }
        String name = unquoted((colon < 0 ? piece : piece.substring(0, colon)).strip());
        return new Cell.Field(
                name, new Cell.Text(colon < 0 ? "" : piece.substring(colon + 1).strip(), place, kind), place);
    }
}
