package org.sbop.robotic.support;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Numbers as the key of a map. Nobody changes the array. */
public final class IntArrayKey {
    private final int[] numbers;
    private final int hash;

    public IntArrayKey(int[] numbers) {
        this.numbers = numbers;
        int mixed = 0;
        for (int number : numbers) {
            mixed = (mixed + number) * 0x9E3779B1;
        }
        hash = mixed;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntArrayKey key && Arrays.equals(numbers, key.numbers);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
