package org.sbop.runs.hall;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.sbop.api.model.BadInputException;
import org.sbop.api.rule.Named;
import org.sbop.api.rule.PluginException;
import org.sbop.api.run.Candidate;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Run;
import org.sbop.api.run.Situation;
import org.sbop.api.run.Topics;
import org.sbop.runs.plugin.Whiteboard;
import org.sbop.runs.result.LateOrders;

/** How the strategies of one run call on each other: through events, or by name. Thread-safe. */
final class Cooperation {
    private static final long SEED_STEP = 0x9E3779B97F4A7C15L;

    private final ActiveRun run;
    private final Whiteboard<Optimizer> strategies;
    private final AtomicInteger consultations = new AtomicInteger();

    Cooperation(ActiveRun run, Whiteboard<Optimizer> strategies) {
        this.run = run;
        this.strategies = strategies;
    }

    /** @param asking the run as the caller sees it */
    boolean consult(Run asking, Participant caller, String name, double share) {
        requireShare(share);
        return consult(asking, caller, name, "", share);
    }

    private boolean consult(Run asking, Participant caller, String name, String situation, double share) {
        BooleanSupplier present = strategies.presence(name);
        if (!present.getAsBoolean() || asking.over() || caller.involves(name)) {
            return false;
        }
        long seed = asking.seed() + SEED_STEP * consultations.incrementAndGet();
        String failure = null;
        boolean refused = false;
        try {
            Named<Optimizer> strategy = strategies.get(name);
            Participant helper = new Participant(strategy.name(), situation, caller);
            run.contributions.handTo(helper);
            strategy.service().optimize(new Consultation(asking, run, helper, share, seed, present));
        } catch (BadInputException e) {
            refused = true;
            run.contributions.withdraw(name);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            failure = e instanceof PluginException ? e.getMessage() : e.toString();
        }
        run.contributions.handTo(caller);
        if (!present.getAsBoolean()) {
            asking.note("The strategy '" + name
                    + "' was stopped while it helped. The run went on with the best plan so far.");
            return false;
        }
        if (failure != null) {
            asking.note("The strategy '" + name + "' failed while it helped (" + failure
                    + "). The run went on with the best plan so far.");
        }
        return failure == null && !refused;
    }

    List<String> announce(Run asking, Participant caller, Situation situation, double share) {
        requireShare(share);
        if (situation != Situation.DUE_DATES_MISSED) {
            return call(asking, caller, situation, share, Map.of());
        }
        List<String> late = LateOrders.ids(
                run.network(), run.openSimulation().run(run.best().plan().copy()));
        return late.isEmpty() ? List.of() : call(asking, caller, situation, share, Map.of(Topics.LATE_ORDERS, late));
    }

    boolean callForHelp(Run asking, Participant caller, List<String> lateOrders, double share) {
        requireShare(share);
        Candidate before = asking.best();
        call(asking, caller, Situation.DUE_DATES_MISSED, share, Map.of(Topics.LATE_ORDERS, List.copyOf(lateOrders)));
        return asking.best().score().beats(before.score());
    }

    private List<String> call(
            Run asking, Participant caller, Situation situation, double share, Map<String, Object> details) {
        if (asking.over()) {
            return List.of();
        }
        Call call = new Call(asking, situation, share * evaluationsLeft(asking), run.contributions);
        Map<String, Object> properties = new HashMap<>(details);
        properties.put(Topics.STRATEGY, caller.strategy());
        properties.put(Topics.CANDIDATE, asking.best());
        properties.put(Topics.EVALUATIONS, run.budget.evaluations());
        properties.put(Topics.CALL, call);
        run.events.send(situation.topic(), properties);
        Map<String, Double> parts = call.answers();
        parts.keySet().removeIf(name -> caller.involves(name) || !strategies.has(name));
        double asked = parts.values().stream().mapToDouble(part -> part).sum();
        double perPart = share * (1 - asking.progress()) / Math.max(1, asked);
        List<String> helpers = new ArrayList<>();
        parts.forEach((name, part) -> {
            double ofWhatIsLeft = Math.min(1, perPart * part / Math.max(1e-9, 1 - asking.progress()));
            if (consult(asking, caller, name, situation.name(), ofWhatIsLeft)) {
                helpers.add(name);
            }
        });
        return helpers;
    }

    private double evaluationsLeft(Run asking) {
        return asking.reproducible()
                ? (double) asking.evaluationsLeft()
                : asking.secondsLeft() * run.budget.evaluations() / run.budget.seconds();
    }

    static void requireShare(double share) {
        if (!(share > 0 && share <= 1)) {
            throw new IllegalArgumentException("it asked for the share " + share + ", not above 0 and up to 1");
        }
    }
}
