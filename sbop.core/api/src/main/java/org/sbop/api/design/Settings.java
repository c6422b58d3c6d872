package org.sbop.api.design;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to search for a design, or to simulate one. Immutable; start from {@link #DEFAULT}. */
public final class Settings {
    /** The study's first aim and strategy, for 10 s on every core. */
    public static final Settings DEFAULT = new Settings();

    private @Nullable String objective;
    private @Nullable String strategy;
    private Map<String, String> parameters = Map.of();
    private @Nullable Duration time;
    private @Nullable Long evaluations;
    private @Nullable Double target;
    private int threads = Runtime.getRuntime().availableProcessors();
    private long seed = 1;
    private int replications;

    private Settings() {}

    private Settings changed(Consumer<Settings> change) {
        Settings copy = new Settings();
        copy.objective = objective;
        copy.strategy = strategy;
        copy.parameters = parameters;
        copy.time = time;
        copy.evaluations = evaluations;
        copy.target = target;
        copy.threads = threads;
        copy.seed = seed;
        copy.replications = replications;
        change.accept(copy);
        return copy;
    }

    /** The name of one of the problem's aims. */
    public Optional<String> objective() {
        return Optional.ofNullable(objective);
    }

    /** With another objective. */
    public Settings objective(@Nullable String name) {
        return changed(copy -> copy.objective = name);
    }

    /** The name of one of the problem's strategies. */
    public Optional<String> strategy() {
        return Optional.ofNullable(strategy);
    }

    /** With another strategy. */
    public Settings strategy(@Nullable String name) {
        return changed(copy -> copy.strategy = name);
    }

    /** The strategy's own settings. */
    public Map<String, String> parameters() {
        return parameters;
    }

    /** With other parameters. */
    public Settings parameters(Map<String, String> values) {
        return changed(copy -> copy.parameters = Map.copyOf(values));
    }

    /** The time limit; 10 s if evaluations are not limited either. */
    public Optional<Duration> time() {
        return Optional.ofNullable(time);
    }

    /** With another time limit. */
    public Settings time(@Nullable Duration limit) {
        return changed(copy -> copy.time = limit);
    }

    /** The limit on evaluations. */
    public Optional<Long> evaluations() {
        return Optional.ofNullable(evaluations);
    }

    /** With another limit on evaluations. */
    public Settings evaluations(@Nullable Long limit) {
        return changed(copy -> copy.evaluations = limit);
    }

    /** A value that is good enough to stop at. */
    public Optional<Double> target() {
        return Optional.ofNullable(target);
    }

    /** With another target. */
    public Settings target(@Nullable Double value) {
        return changed(copy -> copy.target = value);
    }

    /** How many threads to use. */
    public int threads() {
        return threads;
    }

    /** With another number of threads. */
    public Settings threads(int count) {
        return changed(copy -> copy.threads = count);
    }

    /** The seed of everything random. */
    public long seed() {
        return seed;
    }

    /** With another seed. */
    public Settings seed(long value) {
        return changed(copy -> copy.seed = value);
    }

    /** How often to simulate the design under varying times and breakdowns, or 0. */
    public int replications() {
        return replications;
    }

    /** With another number of replications. */
    public Settings replications(int count) {
        return changed(copy -> copy.replications = count);
    }
}
