package org.sbop.robotic;

import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.sbop.api.run.Effort;

/** A run without limits, to drive one part of the search alone. */
public final class FreeEffort implements Effort {
    @Override
    public String id() {
        return "test";
    }

    @Override
    public String objective() {
        return "profit";
    }

    @Override
    public long seed() {
        return 1;
    }

    @Override
    public int threads() {
        return 1;
    }

    @Override
    public Map<String, String> parameters() {
        return Map.of();
    }

    @Override
    public boolean reproducible() {
        return true;
    }

    @Override
    public boolean over() {
        return false;
    }

    @Override
    public double progress() {
        return 0;
    }

    @Override
    public long evaluationsLeft() {
        return Long.MAX_VALUE;
    }

    @Override
    public double secondsLeft() {
        return Double.POSITIVE_INFINITY;
    }

    @Override
    public void spend(long evaluations) {}

    @Override
    public void bound(double value) {}

    @Override
    public void endCycle(Map<String, Double> measures) {}

    @Override
    public void note(String sentence) {}

    @Override
    public void parallel(int count, IntConsumer work) {
        IntStream.range(0, count).forEach(work);
    }
}
