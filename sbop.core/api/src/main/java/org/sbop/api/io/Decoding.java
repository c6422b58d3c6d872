package org.sbop.api.io;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.BadInputException;

/** Decodes files, whichever way an editor saved them. */
final class Decoding {
    private static final String END_OF_FILE_MARK = "\u001A";
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String SAVE_AGAIN = "Save it as UTF-8; Excel calls that 'CSV UTF-8'.";

    /** Western words have few accents in a row. Other scripts, read as Windows-1252, have nothing else. */
    private static final Pattern OTHER_SCRIPT = Pattern.compile("[^\\x00-\\x7F\\xA0]{4}|\\uFFFD");

    /** It comes along with text that is copied from Markdown. */
    private static final Pattern CODE_FENCE = Pattern.compile("(?s)\\s*+```\\w*+ *+(\\n.*\\n)```\\s*+");

    private Decoding() {}

    static String text(String name, byte[] bytes, Consumer<String> notes) {
        Charset wide = wideCharset(bytes);
        String text = wide == null ? new String(bytes, StandardCharsets.UTF_8) : new String(bytes, wide);
        boolean legacy = wide == null
                && text.indexOf('\uFFFD') >= 0
                && !Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes);
        String plain = plain(name, legacy ? new String(bytes, Charset.forName("windows-1252")) : text);
        if (legacy) {
            refuseMixture(name, plain(name, text));
            checkWestern(name, plain, notes);
        }
        Matcher fenced = CODE_FENCE.matcher(plain);
        return fenced.matches() ? fenced.group(1) : plain;
    }

    private static String plain(String name, String decoded) {
        int from = decoded.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
        int to = decoded.length() - (decoded.endsWith(END_OF_FILE_MARK) ? 1 : 0);
        String text = decoded.substring(from, to)
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        for (int index = 0; index < text.length(); index++) {
            char next = text.charAt(index);
            if (next < ' ' && next != '\n' && next != '\t') {
                throw new BadInputException(
                        place(name, text, index),
                        String.format(
                                Locale.ROOT, "This is not a text file: it holds the control character U+%04X.", (int)
                                        next),
                        "Check that it is the right file, and save it as UTF-8 text.");
            }
        }
        return text;
    }

    private static void refuseMixture(String name, String asUtf8) {
        long broken = asUtf8.chars().filter(next -> next == 0xFFFD).count();
        if (asUtf8.chars().filter(next -> next > 0x7F).count() >= 2 * broken) {
            throw new BadInputException(
                    place(name, asUtf8, asUtf8.indexOf('\uFFFD')),
                    "The file is mostly UTF-8, but a character in this line has another encoding.",
                    "Type it again. " + SAVE_AGAIN);
        }
    }

    private static void checkWestern(String name, String text, Consumer<String> notes) {
        Matcher other = OTHER_SCRIPT.matcher(text);
        if (other.find()) {
            throw new BadInputException(
                    place(name, text, other.start()),
                    "The file's encoding is neither Unicode nor Windows-1252, in which this line has '" + other.group()
                            + "'.",
                    SAVE_AGAIN);
        }
        Matcher word =
                Pattern.compile("\\w{0,20}[^\\x00-\\x7F][\\p{L}\\d]{0,20}").matcher(text);
        if (word.find()) {
            notes.accept(place(name, text, word.start()) + ": The file is not UTF-8, and is read as Windows-1252. If '"
                    + word.group() + "' looks wrong, save it as UTF-8.");
        }
    }

    private static String place(String name, String text, int index) {
        return name + ":"
                + (1
                        + text.chars()
                                .limit(Math.max(0, index))
                                .filter(next -> next == '\n')
                                .count());
    }

    /** Known by the byte-order mark, or by the zero bytes of a first character from ASCII. */
    private static @Nullable Charset wideCharset(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        boolean zeroesFollow = bytes.length >= 4 && bytes[2] == 0 && bytes[3] == 0;
        if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE) || (bytes[0] != 0 && bytes[1] == 0)) {
            return zeroesFollow ? Charset.forName("UTF-32LE") : StandardCharsets.UTF_16LE;
        }
        if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF) || (bytes[0] == 0 && bytes[1] != 0)) {
            return StandardCharsets.UTF_16BE;
        }
        return bytes[0] == 0 ? Charset.forName("UTF-32BE") : null;
    }
}
