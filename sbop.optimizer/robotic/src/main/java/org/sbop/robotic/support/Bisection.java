package org.sbop.robotic.support;

import java.util.function.IntPredicate;

/** Binary search over whole numbers. */
public final class Bisection {
    private Bisection() {}

    /** The least number from {@code low} to {@code high} from which on the test holds; {@code high + 1} if none. */
    public static int first(int low, int high, IntPredicate test) {
        int from = low;
        int to = high + 1;
        while (from < to) {
            int middle = (from + to) >>> 1;
            if (test.test(middle)) {
                to = middle;
            } else {
                from = middle + 1;
            }
        }
        return from;
    }

    /** A copy with one number replaced. */
    public static int[] with(int[] numbers, int position, int value) {
        int[] copy = numbers.clone();
        copy[position] = value;
        return copy;
    }
}
