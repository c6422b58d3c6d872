package org.sbop.api.run;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Schedule;
import org.sbop.api.result.Result;

/**
 * What to simulate or optimize, and how. Immutable; start from {@link #of}. Services go by their names, in any case.
 */
public final class Request {
    private final Builder settings;

    private Request(Builder settings) {
        this.settings = settings;
    }

    /** A builder with the default settings. */
    public static Builder of(Scenario scenario) {
        return new Builder(scenario);
    }

    /** A builder that starts from this request. */
    public Builder toBuilder() {
        return new Builder(settings);
    }

    /** The hall to plan. */
    public Scenario scenario() {
        return settings.scenario;
    }

    /** The dispatch rule and its tie-breakers; none means {@code LFT}. */
    public List<String> rules() {
        return settings.rules;
    }

    /** The resource selector; without one, the lowest rate per level comes first. */
    public Optional<String> selector() {
        return Optional.ofNullable(settings.selector);
    }

    /** The mode selector; without one, each activity takes its first usable mode. */
    public Optional<String> modeSelector() {
        return Optional.ofNullable(settings.modeSelector);
    }

    /** How the rules become a schedule. */
    public Plan.Method method() {
        return settings.method;
    }

    /** The window of the resource allocation forecast in seconds, or 0. */
    public int forecast() {
        return settings.forecast;
    }

    /** Whether a rule's plan switches the conditional qualifications on. */
    public boolean conditionalQualifications() {
        return settings.conditionalQualifications;
    }

    /** How often to replay the plan under random durations and breakdowns, or 0. */
    public int replications() {
        return settings.replications;
    }

    /** The first of {@link #objectives()}. */
    public Optional<String> objective() {
        return settings.objectives.stream().findFirst();
    }

    /** Without any, the objective that suits the scenario. With several, an optimization gives a Pareto front. */
    public List<String> objectives() {
        return settings.objectives;
    }

    /** Without one, {@code auto}, or {@code nsga2} for several objectives. */
    public Optional<String> strategy() {
        return Optional.ofNullable(settings.strategy);
    }

    /** The strategy's own settings. */
    public Map<String, String> parameters() {
        return settings.parameters;
    }

    /** The time limit; 10 s if evaluations are not limited either. */
    public Optional<Duration> time() {
        return Optional.ofNullable(settings.time);
    }

    /** The limit on evaluations. */
    public Optional<Long> evaluations() {
        return Optional.ofNullable(settings.evaluations);
    }

    /** A value that is good enough to stop at. */
    public Optional<Double> target() {
        return Optional.ofNullable(settings.target);
    }

    /** By default, one for each core. */
    public int threads() {
        return settings.threads;
    }

    /** The seed of everything random. */
    public long seed() {
        return settings.seed;
    }

    /** An earlier schedule: a simulation replays it, and an optimization starts from it. */
    public Optional<Schedule> plan() {
        return Optional.ofNullable(settings.plan);
    }

    /** Further earlier schedules that an optimization starts from, such as the other points of a Pareto front. */
    public List<Schedule> front() {
        return settings.front;
    }

    /** The schedule that is being worked to. Its past is kept, and the result lists what moved. */
    public Optional<Schedule> previous() {
        return Optional.ofNullable(settings.previous);
    }

    /** The time now, in place of the scenario's. */
    public Optional<Integer> now() {
        return Optional.ofNullable(settings.now);
    }

    /** What moving one start by an hour from the previous schedule adds to the objective's value. */
    public Optional<Double> stability() {
        return Optional.ofNullable(settings.stability);
    }

    /** Collects a request's settings; {@link Request}'s methods say what each means. */
    public static final class Builder {
        private final Scenario scenario;
        private List<String> rules = List.of();
        private @Nullable String selector;
        private @Nullable String modeSelector;
        private Plan.Method method = Plan.Method.DISPATCHING;
        private int forecast = 0;
        private boolean conditionalQualifications = true;
        private int replications = 0;
        private List<String> objectives = List.of();
        private @Nullable String strategy;
        private Map<String, String> parameters = Map.of();
        private @Nullable Duration time;
        private @Nullable Long evaluations;
        private @Nullable Double target;
        private int threads = Runtime.getRuntime().availableProcessors();
        private long seed = 1;
        private @Nullable Schedule plan;
        private List<Schedule> front = List.of();
        private @Nullable Schedule previous;
        private @Nullable Integer now;
        private @Nullable Double stability;

        private Builder(Scenario scenario) {
            this.scenario = scenario;
        }

        private Builder(Builder other) {
            scenario = other.scenario;
            rules = other.rules;
            selector = other.selector;
            modeSelector = other.modeSelector;
            method = other.method;
            forecast = other.forecast;
            conditionalQualifications = other.conditionalQualifications;
            replications = other.replications;
            objectives = other.objectives;
            strategy = other.strategy;
            parameters = other.parameters;
            time = other.time;
            evaluations = other.evaluations;
            target = other.target;
            threads = other.threads;
            seed = other.seed;
            plan = other.plan;
            front = other.front;
            previous = other.previous;
            now = other.now;
            stability = other.stability;
        }

        /** Sets {@link Request#rules()}. */
        public Builder rules(List<String> rules) {
            this.rules = List.copyOf(rules);
            return this;
        }

        /** Sets {@link Request#selector()}. */
        public Builder selector(@Nullable String selector) {
            this.selector = selector;
            return this;
        }

        /** Sets {@link Request#modeSelector()}. */
        public Builder modeSelector(@Nullable String modeSelector) {
            this.modeSelector = modeSelector;
            return this;
        }

        /** Sets {@link Request#method()}. */
        public Builder method(Plan.Method method) {
            this.method = method;
            return this;
        }

        /** Sets {@link Request#forecast()}. */
        public Builder forecast(int forecast) {
            this.forecast = forecast;
            return this;
        }

        /** Sets {@link Request#conditionalQualifications()}. */
        public Builder conditionalQualifications(boolean conditionalQualifications) {
            this.conditionalQualifications = conditionalQualifications;
            return this;
        }

        /** Sets {@link Request#replications()}. */
        public Builder replications(int replications) {
            this.replications = replications;
            return this;
        }

        /** Sets {@link Request#objective()}. */
        public Builder objective(@Nullable String objective) {
            return objectives(objective == null ? List.of() : List.of(objective));
        }

        /** Sets {@link Request#objectives()}. */
        public Builder objectives(List<String> objectives) {
            this.objectives = List.copyOf(objectives);
            return this;
        }

        /** Sets {@link Request#strategy()}. */
        public Builder strategy(@Nullable String strategy) {
            this.strategy = strategy;
            return this;
        }

        /** Sets {@link Request#parameters()}. */
        public Builder parameters(Map<String, String> parameters) {
            this.parameters = Map.copyOf(parameters);
            return this;
        }

        /** Sets {@link Request#time()}. */
        public Builder time(@Nullable Duration time) {
            this.time = time;
            return this;
        }

        /** Sets {@link Request#evaluations()}. */
        public Builder evaluations(@Nullable Long evaluations) {
            this.evaluations = evaluations;
            return this;
        }

        /** Sets {@link Request#target()}. */
        public Builder target(@Nullable Double target) {
            this.target = target;
            return this;
        }

        /** Sets {@link Request#threads()}. */
        public Builder threads(int threads) {
            this.threads = threads;
            return this;
        }

        /** Sets {@link Request#seed()}. */
        public Builder seed(long seed) {
            this.seed = seed;
            return this;
        }

        /** Sets {@link Request#plan()}, without a {@link Request#front()}. */
        public Builder plan(@Nullable Schedule plan) {
            this.plan = plan;
            front = List.of();
            return this;
        }

        /** Sets {@link Request#front()}; call it after {@link #plan}. */
        public Builder front(List<Schedule> front) {
            this.front = List.copyOf(front);
            return this;
        }

        /** Goes on from an earlier result: sets {@link Request#plan()}, and {@link Request#front()} to its other points. */
        public Builder from(Result earlier) {
            plan = earlier.schedule();
            front = earlier.front().stream()
                    .skip(1)
                    .map(point -> point.result().schedule())
                    .toList();
            return this;
        }

        /** Sets {@link Request#previous()}. */
        public Builder previous(@Nullable Schedule previous) {
            this.previous = previous;
            return this;
        }

        /** Sets {@link Request#now()}. */
        public Builder now(@Nullable Integer now) {
            this.now = now;
            return this;
        }

        /** Sets {@link Request#stability()}. */
        public Builder stability(@Nullable Double stability) {
            this.stability = stability;
            return this;
        }

        /**
         * The request as it stands; the builder can go on being used.
         *
         * @throws org.sbop.api.model.BadInputException if the scenario has faults
         */
        public Request build() {
            scenario.requireValid();
            return new Request(new Builder(this));
        }
    }
}
