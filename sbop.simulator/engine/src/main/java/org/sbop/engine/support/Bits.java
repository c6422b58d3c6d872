package org.sbop.engine.support;

/** Sets of named units, as words. */
public final class Bits {
    private Bits() {}

    public static boolean has(long[] words, int offset, int unit) {
        return (words[offset + (unit >> 6)] >>> unit & 1) != 0;
    }

    public static void set(long[] words, int offset, int from, int to) {
        for (int word = from >> 6; from < to && word <= (to - 1) >> 6; word++) {
            words[offset + word] |= range(word, from, to);
        }
    }

    public static int count(long[] words, int offset, int from, int to) {
        int count = 0;
        for (int word = from >> 6; from < to && word <= (to - 1) >> 6; word++) {
            count += Long.bitCount(words[offset + word] & range(word, from, to));
        }
        return count;
    }

    /** The first unit from {@code from} that is in the set, or {@code to} or more if none is before {@code to}. */
    public static int next(long[] words, int from, int to) {
        while (from < to) {
            long rest = words[from >> 6] >>> from;
            if (rest != 0) {
                return from + Long.numberOfTrailingZeros(rest);
            }
            from = (from | 63) + 1;
        }
        return to;
    }

    private static long range(int word, int from, int to) {
        return (word == from >> 6 ? -1L << from : -1L) & (word == (to - 1) >> 6 ? -1L >>> -to : -1L);
    }
}
