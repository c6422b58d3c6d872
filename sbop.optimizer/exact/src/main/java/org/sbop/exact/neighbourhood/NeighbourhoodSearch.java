package org.sbop.exact.neighbourhood;

import com.google.ortools.sat.SatParameters;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.run.Candidate;
import org.sbop.api.run.Run;
import org.sbop.api.run.Score;
import org.sbop.exact.model.Model;
import org.sbop.exact.model.Solver;
import org.sbop.exact.playback.Playback;
import org.sbop.exact.problem.Problem;
import org.sbop.exact.problem.Scope;
import org.sbop.exact.problem.Timetable;

/** Frees one part of the current plan after another, and solves it anew. It also moves on to plans that are as good. */
public final class NeighbourhoodSearch {
    /** Under an evaluation limit, this many neighbourhoods start from the same plan, whatever the number of threads. */
    private static final int ROUND = 2;

    /** What building a model and handing it over counts for, which the solver's own measure leaves out. */
    private static final int EVALUATIONS_PER_MODEL = 100;

    private static final int CONFLICTS = 80;
    private static final double DETERMINISTIC_SECONDS = 0.02;

    /** After so many solutions in a row that the engine does not confirm, the models do not suit the hall. */
    private static final int MOST_LOSSES = 12;

    private record Position(Candidate candidate, Timetable table) {
        Score score() {
            return candidate.score();
        }
    }

    private record Attempt(Neighbourhood kind, int size, long seed, Position from) {}

    /**
     * @param reached where it is no worse than the attempt's start
     * @param freed the tasks that could choose anew
     */
    private record Finding(
            Attempt attempt,
            boolean settled,
            long effort,
            @Nullable Position reached,
            List<Integer> freed) {}

    private final Run run;
    private final Problem problem;
    private final Solver solver;
    private final NeighbourhoodMix repertoire;
    private final SplittableRandom random;
    private final double until;
    private final int patience;
    private int fruitless;
    private int losses;
    private Position current;

    /**
     * @param start the timetable of the run's best plan
     * @param until the run's progress at which to stop
     * @param patience how many neighbourhoods in a row may bring no gain
     */
    public NeighbourhoodSearch(Run run, Problem problem, Solver solver, Timetable start, double until, int patience) {
        this.run = run;
        this.problem = problem;
        this.solver = solver;
        this.until = until;
        this.patience = patience;
        repertoire = new NeighbourhoodMix(problem);
        random = new SplittableRandom(run.seed());
        current = new Position(run.best(), start);
    }

    public void search() {
        if (run.reproducible()) {
            searchInRounds();
        } else {
            run.parallel(run.threads(), thread -> {
                Playback playback = playback();
                while (!enough()) {
                    absorb(solve(next(), playback), playback);
                }
            });
        }
    }

    private synchronized boolean enough() {
        boolean othersWait = run.consulted() || until < 1;
        return run.over() || run.progress() >= until || fruitless >= patience || (othersWait && losses >= MOST_LOSSES);
    }

    private Playback playback() {
        return new Playback(problem, run.openSimulation(), run.goal());
    }

    private void searchInRounds() {
        List<Playback> playbacks = Stream.generate(this::playback).limit(ROUND).toList();
        while (!enough()) {
            List<Attempt> attempts = Stream.generate(this::next).limit(ROUND).toList();
            Finding[] findings = new Finding[ROUND];
            run.parallel(ROUND, index -> findings[index] = solve(attempts.get(index), playbacks.get(index)));
            Stream.of(findings).forEach(finding -> absorb(finding, playbacks.get(0)));
        }
    }

    private synchronized Attempt next() {
        Neighbourhood kind = repertoire.draw(random);
        return new Attempt(kind, repertoire.size(kind), random.nextLong(), current);
    }

    private Finding solve(Attempt attempt, Playback playback) {
        SplittableRandom own = new SplittableRandom(attempt.seed());
        Position from = attempt.from();
        TaskSelection selection =
                new TaskSelection(problem, from.table(), own, from.score().feasible());
        attempt.kind().open(selection, attempt.size());
        Scope scope = selection.finish();
        Model model = new Model(problem, scope, true);
        TieBreaks.objective(model, own).minimizeIn(model.cp);
        Solver.Answer answer = solver.solve(model, settings(own.nextLong()));
        Position reached = answer.best()
                .flatMap(table -> confirm(table, from.score(), playback))
                .orElse(null);
        return new Finding(
                attempt,
                answer.settled(),
                EVALUATIONS_PER_MODEL + answer.effort() + playback.takeEvaluations(),
                reached,
                IntStream.range(0, problem.size())
                        .filter(task -> scope.freedom(task) == Scope.Freedom.FREE)
                        .boxed()
                        .toList());
    }

    /** What the engine makes of the timetable, unless that is worse than the score. */
    private static Optional<Position> confirm(Timetable table, Score score, Playback playback) {
        Candidate found = playback.tighten(playback.play(table));
        return score.beats(found.score())
                ? Optional.empty()
                : playback.timetable(found.plan()).map(played -> new Position(found, played));
    }

    /** Presolving and the costlier propagators take longer than they save on models this small. */
    private static SatParameters.Builder settings(long seed) {
        return Solver.settings(seed)
                .setMaxNumberOfConflicts(CONFLICTS)
                .setMaxDeterministicTime(DETERMINISTIC_SECONDS)
                .setCpModelPresolve(false)
                .setCpModelProbingLevel(0)
                .setSymmetryLevel(0)
                .setUseSatInprocessing(false)
                .setUseDisjunctiveConstraintInCumulative(false)
                .setAutoDetectGreaterThanAtLeastOneOf(false);
    }

    private synchronized void absorb(Finding finding, Playback playback) {
        Position reached = finding.reached();
        boolean improved = reached != null
                && reached.score().beats(finding.attempt().from().score());
        fruitless = improved ? 0 : fruitless + 1;
        losses = reached == null ? losses + 1 : 0;
        repertoire.learn(finding.attempt().kind(), finding.settled(), improved);
        if (reached != null) {
            Position better = current.score().beats(reached.score()) ? current : reached;
            current = current.equals(finding.attempt().from())
                    ? better
                    : confirm(combined(reached, finding.freed()), better.score(), playback)
                            .orElse(better);
            run.offer(current.candidate().plan(), current.score());
        }
        run.spend(Math.min(finding.effort() + playback.takeEvaluations(), run.evaluationsLeft()));
        run.endCycle(repertoire.measures());
    }

    /** Another thread has moved on meanwhile. Its part and this one's mostly lie apart, so both may be kept. */
    private Timetable combined(Position reached, List<Integer> freed) {
        Timetable both = current.table().copy();
        for (int task : freed) {
            both.put(task, reached.table().find(task));
        }
        return both;
    }
}
