package org.sbop.api.run;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;
import org.sbop.api.model.Scenario;
import org.sbop.api.plan.Levels;
import org.sbop.api.result.Figures;
import org.sbop.api.result.Result;

/**
 * The entry point: simulates and optimizes scenarios. Every result that it returns has passed the verifier. Thread-safe.
 *
 * <p>Its methods throw {@code BadInputException} for an unknown name or an activity that can never run,
 * {@link NoScheduleException} if no workable schedule is found, and {@code PluginException} if a plug-in fails.
 */
@ProviderType
public interface Planner {

    /** The kinds of service that go by a name. */
    enum Kind {
        RULE,
        RESOURCE_SELECTOR,
        MODE_SELECTOR,
        OBJECTIVE,
        STRATEGY,
        HARD_LIMIT
    }

    /** A service that is available now, with its formula or description. */
    record Plugin(Kind kind, String name, String description) {}

    /**
     * How one rule did: its value and figures, or else why it failed.
     *
     * @param levels the parts of the value; null unless the objective puts due dates first
     */
    record Ranking(
            String rule,
            double value,
            @Nullable Figures figures,
            @Nullable String failure,
            @Nullable Levels levels) {
        /** A ranking without levels. */
        public Ranking(String rule, double value, @Nullable Figures figures, @Nullable String failure) {
            this(rule, value, figures, failure, null);
        }
    }

    /** One run of the simulator, and replications if asked. */
    Result simulate(Request request);

    /** Starts an optimization in the background. */
    Optimization optimize(Request request);

    /** Simulates with each dispatch rule; the best by the request's objective comes first. */
    List<Ranking> compareRules(Request request);

    /** The request's scenario, with its time now and with the progress and pins that its previous result gives. */
    Scenario prepare(Request request);

    /** Sorted by name. */
    List<Plugin> plugins(Kind kind);
}
