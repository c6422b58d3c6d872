package org.sbop.runs.hall;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.plan.Levels;
import org.sbop.api.result.Search;
import org.sbop.api.run.Score;
import org.sbop.runs.effort.Budget;

/** Who had a run's budget when, and what each gained with it. Thread-safe. */
final class Contributions {
    private static final int MOST_TURNS = 400;

    private final Budget budget;
    private final Map<String, Search.Contribution> totals = new LinkedHashMap<>();
    private final Set<String> asked = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final List<Search.Turn> turns = new ArrayList<>();
    private final @Nullable Levels noGain;
    private Search.@Nullable Turn open;

    Contributions(Budget budget, boolean dueDatesFirst) {
        this.budget = budget;
        noGain = dueDatesFirst ? new Levels(0, 0) : null;
    }

    /** Ends the turn that is open, and begins one for this participant. */
    synchronized void handTo(Participant next) {
        handTo(next.strategy(), next.situation());
    }

    private void handTo(String strategy, String situation) {
        closed().filter(turn -> turns.size() < MOST_TURNS).ifPresent(turns::add);
        Search.Contribution nothing = new Search.Contribution(strategy, 0, 0, noGain);
        totals.putIfAbsent(strategy, nothing);
        asked.add(strategy);
        open = new Search.Turn(nothing, situation, budget.evaluations(), 0);
    }

    /** The open turn as it would be if it ended now, unless nothing happened in it. */
    private Optional<Search.Turn> closed() {
        return Optional.ofNullable(open)
                .map(turn -> new Search.Turn(turn.contribution(), turn.situation(), turn.from(), budget.evaluations()))
                .filter(turn -> turn.to() > turn.from() || turn.contribution().improvements() > 0);
    }

    /** Credits a new best plan. It may come from another machine, in the middle of somebody's turn. */
    synchronized void credit(Participant finder, Score before, Score after) {
        Search.Turn interrupted = open;
        boolean inTurn =
                interrupted != null && interrupted.contribution().strategy().equals(finder.strategy());
        if (!inTurn) {
            handTo(finder);
        }
        Search.Turn turn = Objects.requireNonNull(open);
        Score from = before.feasible() && Double.isFinite(before.value()) ? before : after;
        open = new Search.Turn(plus(turn.contribution(), from, after), turn.situation(), turn.from(), 0);
        totals.computeIfPresent(finder.strategy(), (strategy, total) -> plus(total, from, after));
        if (!inTurn && interrupted != null) {
            handTo(interrupted.contribution().strategy(), interrupted.situation());
        }
    }

    private static Search.Contribution plus(Search.Contribution sum, Score before, Score after) {
        Levels gained = sum.levels();
        if (gained != null && before.levels() != null && after.levels() != null) {
            gained = new Levels(
                    gained.hoursLate()
                            + before.levels().hoursLate()
                            - after.levels().hoursLate(),
                    gained.objective()
                            + before.levels().objective()
                            - after.levels().objective());
        }
        double gain = before.value() == after.value() ? 0 : before.value() - after.value();
        return new Search.Contribution(sum.strategy(), sum.improvements() + 1, sum.gain() + gain, gained);
    }

    /** Leaves a strategy that refused the scenario off the list. */
    synchronized void withdraw(String strategy) {
        totals.values()
                .removeIf(total -> total.improvements() == 0 && total.strategy().equalsIgnoreCase(strategy.strip()));
    }

    synchronized boolean tookPart(String strategy) {
        return asked.contains(strategy.strip());
    }

    synchronized Search addTo(Search search) {
        return search.withContributions(
                List.copyOf(totals.values()),
                Stream.concat(turns.stream(), closed().stream()).toList());
    }
}
