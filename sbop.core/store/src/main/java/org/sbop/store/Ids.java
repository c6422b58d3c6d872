package org.sbop.store;

import java.security.SecureRandom;

/** Random ids, so that one from before a restore never names something else after it. */
final class Ids {
    private static final String LETTERS = "0123456789abcdefghjkmnpqrstvwxyz";
    private static final int LENGTH = 12;
    private static final SecureRandom RANDOM = new SecureRandom();

    private Ids() {}

    static String next() {
        StringBuilder id = new StringBuilder();
        RANDOM.ints(LENGTH, 0, LETTERS.length()).forEach(i -> id.append(LETTERS.charAt(i)));
        return id.toString();
    }

    /** SQL would refuse a long id, and ignore blanks at the end of one. */
    static boolean wellFormed(String id) {
        return id.length() == LENGTH && id.chars().allMatch(letter -> LETTERS.indexOf(letter) >= 0);
    }
}
