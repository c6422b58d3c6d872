package org.sbop.formats.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds what a misspelled name was meant to be. */
public final class Spelling {
    private static final int LONGEST = 100;

    private Spelling() {}

    /** The nearest of the known names, if it is near enough to be a slip of the hand. */
    public static @Nullable String nearest(String name, Collection<String> known) {
        return nearest(name, known, Math.min(3, (name.length() + 1) / 3));
    }

    /** The nearest of the known names, if it takes at most so many edits. */
    public static @Nullable String nearest(String name, Collection<String> known, int edits) {
        if (name.length() > LONGEST) {
            return null;
        }
        String wanted = name.toLowerCase(Locale.ROOT);
        String best = null;
        int least = edits + 1;
        for (String candidate : known) {
            if (Math.abs(candidate.length() - wanted.length()) < least) {
                int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
                if (distance < least) {
                    least = distance;
                    best = candidate;
                }
            }
        }
        return best;
    }

    /** The edit distance, in which swapping two neighbours counts once. */
    private static int distance(String left, String right) {
        int[] older = new int[right.length() + 1];
        int[] previous = new int[right.length() + 1];
        int[] current = new int[right.length() + 1];
        Arrays.setAll(current, column -> column);
        for (int row = 1; row <= left.length(); row++) {
            int[] spare = older;
            older = previous;
            previous = current;
            current = spare;
            current[0] = row;
            for (int column = 1; column <= right.length(); column++) {
                int change = left.charAt(row - 1) == right.charAt(column - 1) ? 0 : 1;
                current[column] =
                        Math.min(previous[column - 1] + change, Math.min(previous[column], current[column - 1]) + 1);
                if (row > 1
                        && column > 1
                        && left.charAt(row - 1) == right.charAt(column - 2)
                        && left.charAt(row - 2) == right.charAt(column - 1)) {
                    current[column] = Math.min(current[column], older[column - 2] + 1);
                }
            }
        }
        return current[right.length()];
    }
}
