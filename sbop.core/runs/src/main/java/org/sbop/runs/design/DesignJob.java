package org.sbop.runs.design;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sbop.api.cluster.Peers;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignProblem;
import org.sbop.api.design.DesignRequest;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.Settings;
import org.sbop.api.result.Search;
import org.sbop.api.rule.PluginException;
import org.sbop.api.run.NoScheduleException;
import org.sbop.runs.effort.Attained;
import org.sbop.runs.effort.SupervisedSearch;

/** One search for a design, from start to verified result. */
public final class DesignJob extends SupervisedSearch<DesignResult> {
    private final DesignRequest request;
    private final ActiveDesignRun run;
    private final DesignTrials trials;
    private final @Nullable Peers peers;

    public DesignJob(DesignRequest request, ActiveDesignRun run, DesignTrials trials, @Nullable Peers peers) {
        super(run);
        this.request = request;
        this.run = run;
        this.trials = trials;
        this.peers = peers;
    }

    @Override
    public void search() {
        blamingStrategy(() -> {
            if (request.design() != null) {
                resume(request.design());
            }
            if (peers != null) {
                share(peers);
            }
            request.scenario().problem().optimize(run);
        });
    }

    /** An earlier front stands until the study offers its own, unless the scenario has changed its figures. */
    private void resume(Design design) {
        DesignProblem problem = request.scenario().problem();
        List<Design> points = request.front().stream()
                .flatMap(point -> DesignChecks.ifCurrent(problem, point).stream())
                .toList();
        if (points.equals(request.front()) && points.contains(design)) {
            run.offerFront(points, design);
        }
        run.offer(design);
        for (Design point : points) {
            run.offer(point);
            run.arrived.add(point);
        }
    }

    private void share(Peers members) {
        if (request.scenario().tables() == null) {
            run.note(StudyIsland.NO_TABLES);
            return;
        }
        Settings named = request.settings().objective(run.objective()).strategy(run.strategy());
        run.share(() -> members.share(
                request.with(named), new StudyIsland(run, request.scenario().problem())));
    }

    @Override
    public double graceSeconds() {
        return GRACE_SECONDS;
    }

    @Override
    public Optional<DesignResult> interim() {
        return run.snapshot().map(this::verified);
    }

    @Override
    public DesignResult finish(@Nullable Throwable thrown) throws Throwable {
        if (thrown != null) {
            if (!(thrown instanceof PluginException && run.best().isPresent())) {
                throw thrown;
            }
            run.note(thrown.getMessage() + " The run ended there, with its best design so far.");
        }
        run.noteUnusedArrivals();
        DesignResult found = interim()
                .orElseThrow(() -> new NoScheduleException(
                        cancelled()
                                ? "The run was cancelled before it had a design."
                                : "No workable design was found in " + run.budget.evaluations()
                                        + " evaluations. Give the search more time, or another strategy."));
        DesignResult.Simulated simulated = simulate(found.design());
        return new DesignResult(
                found.scenario(),
                found.design(),
                found.front(),
                found.findings(),
                run.summary(new Attained(run.valueOf(found.design()), null), thrown != null),
                simulated,
                run.notes());
    }

    /** The design took the whole budget to find, so no failure in its replications may lose it. */
    private DesignResult.@Nullable Simulated simulate(Design design) {
        if (request.settings().replications() == 0) {
            return null;
        }
        if (cancelled()) {
            run.note("The run was cancelled, so the replications were left out.");
            return null;
        }
        try {
            return trials.simulate(request.with(design), run::note);
        } catch (RuntimeException | LinkageError | AssertionError e) {
            run.note("The replications failed: " + Objects.requireNonNullElse(e.getMessage(), e.toString()));
            return null;
        }
    }

    private DesignResult verified(DesignResult result) {
        List<String> problems = DesignChecks.problems(result);
        if (!problems.isEmpty()) {
            throw new PluginException(
                    "The strategy '" + run.strategy() + "' offered a design that fails verification. "
                            + String.join(" ", problems),
                    null);
        }
        return result;
    }

    @Override
    public Search.Stop stopOf(DesignResult result) {
        return Objects.requireNonNull(result.search()).stop();
    }
}
