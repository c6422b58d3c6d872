package org.sbop.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.SatParameters;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.sbop.api.run.Effort;

/**
 * Runs CP-SAT, and stops it as soon as its work is no longer wanted. {@link NativeLibrary#load} comes first.
 * Thread-safe.
 */
public final class CpSat implements AutoCloseable {
    /** How many evaluations one second of CP-SAT's deterministic time counts for. */
    public static final double EVALUATIONS_PER_SECOND = 100_000;

    private static final long POLL_NANOS = 10_000_000;

    /** The values of a model's variables and expressions. */
    public interface Solution extends ToLongFunction<LinearArgument> {}

    /**
     * How a solve ended.
     *
     * @param best the last solution, if there was one
     * @param value its objective value
     * @param bound in the objective's terms; infinite where there is none
     * @param effort the evaluations that the solve counts for
     */
    public record Answer(CpSolverStatus status, Optional<Solution> best, double value, double bound, long effort) {}

    private final Set<CpSolver> working = ConcurrentHashMap.newKeySet();
    private final BooleanSupplier over;
    private final Thread watcher;
    private volatile boolean closed;

    public CpSat(BooleanSupplier over) {
        this.over = over;
        watcher = new Thread(this::watch, "sbop-solver-watch");
        watcher.setDaemon(true);
        watcher.start();
    }

    /** It asks again and again, since a solver that has not quite started misses the request. */
    private void watch() {
        while (!closed) {
            if (over.getAsBoolean()) {
                working.forEach(CpSolver::stopSearch);
            }
            LockSupport.parkNanos(POLL_NANOS);
        }
    }

    /** One worker, which makes a solve reproducible, and no limit. */
    public static SatParameters.Builder settings(long seed) {
        return SatParameters.newBuilder()
                .setRandomSeed(Long.hashCode(seed) & Integer.MAX_VALUE)
                .setNumWorkers(1)
                .setAbsoluteGapLimit(0);
    }

    /** Settings for a share of what is left of a run, on all its threads unless it must be reproducible. */
    public static SatParameters.Builder settings(Effort run, double share) {
        SatParameters.Builder settings = settings(run.seed());
        return run.reproducible()
                ? settings.setMaxDeterministicTime(share * Math.max(0, run.evaluationsLeft()) / EVALUATIONS_PER_SECOND)
                : settings.setNumWorkers(run.threads()).setMaxTimeInSeconds(share * Math.max(0, run.secondsLeft()));
    }

    /**
     * Solves one model until the run is over, and spends the evaluations that it took.
     *
     * @param listener gets each solution, on one of the solver's threads at a time; it is valid during the call only
     */
    public static Answer solve(
            Effort run, CpModel model, SatParameters.Builder settings, @Nullable Consumer<Solution> listener) {
        try (CpSat cpSat = new CpSat(run::over)) {
            Answer answer = cpSat.solve(model, settings, listener);
            run.spend(answer.effort());
            return answer;
        }
    }

    /** As the other {@code solve}, for one of many; the caller spends the effort. */
    public Answer solve(CpModel model, SatParameters.Builder settings, @Nullable Consumer<Solution> listener) {
        CpSolver solver = new CpSolver();
        // CP-SAT's own handler would outlive the solve, and abort the JVM at the next Ctrl-C.
        solver.getParameters().mergeFrom(settings.build()).setCatchSigintSignal(false);
        Relay relay = listener == null ? null : new Relay(listener);
        working.add(solver);
        CpSolverStatus status;
        try {
            status = solver.solve(model, relay);
        } finally {
            working.remove(solver);
            if (relay != null) {
                relay.delete();
            }
        }
        if (relay != null) {
            relay.rethrow();
        }
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("CP-SAT rejects the model: " + solver.getSolutionInfo());
        }
        boolean solved = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        boolean maximizes = model.getBuilder().getObjective().getScalingFactor() < 0
                || model.getBuilder().getFloatingPointObjective().getMaximize();
        double unbounded = maximizes ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        return new Answer(
                status,
                solved ? Optional.of(solver::value) : Optional.empty(),
                solver.objectiveValue(),
                // A solve that is stopped before it has read the objective leaves the bound at 0.
                solved || solver.bestObjectiveBound() != 0 ? solver.bestObjectiveBound() : unbounded,
                (long) Math.ceil(solver.response().getDeterministicTime() * EVALUATIONS_PER_SECOND));
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(watcher);
    }

    /** Nothing may be thrown into native code, so a failure is kept for later. */
    private final class Relay extends CpSolverSolutionCallback {
        private final Consumer<Solution> listener;
        private volatile @Nullable Throwable failure;

        Relay(Consumer<Solution> listener) {
            this.listener = listener;
        }

        @Override
        public void onSolutionCallback() {
            try {
                listener.accept(this::value);
            } catch (RuntimeException | Error e) {
                failure = e;
            }
            if (failure != null || over.getAsBoolean()) {
                stopSearch();
            }
        }

        void rethrow() {
            if (failure instanceof Error error) {
                throw error;
            }
            if (failure instanceof RuntimeException exception) {
                throw exception;
            }
        }
    }
}
