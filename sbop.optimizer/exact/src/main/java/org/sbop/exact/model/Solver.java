package org.sbop.exact.model;

import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sbop.api.plan.Goal;
import org.sbop.api.run.Run;
import org.sbop.cpsat.CpSat;
import org.sbop.exact.problem.Timetable;

/** CP-SAT with the settings that suit halls, and with timetables for solutions. Thread-safe. */
public final class Solver implements AutoCloseable {
    /**
     * How a solve ended.
     *
     * @param best the last solution, if there was one
     * @param value its objective value
     * @param bound in the objective's terms
     * @param effort the evaluations that the solve counts for
     */
    public record Answer(CpSolverStatus status, Optional<Timetable> best, double value, double bound, long effort) {
        public boolean settled() {
            return status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.INFEASIBLE;
        }
    }

    private final CpSat cpSat;

    public Solver(BooleanSupplier over) {
        cpSat = new CpSat(over);
    }

    /** One worker that searches by propagation and learning alone, which suits schedules. */
    public static SatParameters.Builder settings(long seed) {
        return CpSat.settings(seed).setLinearizationLevel(0);
    }

    /** Settings for a share of what is left of a run, on all its threads unless it must be reproducible. */
    public static SatParameters.Builder settings(Run run, double share) {
        boolean cost = run.goal().basis() == Goal.Basis.COST;
        SatParameters.Builder settings = CpSat.settings(run, share).setLinearizationLevel(cost ? 1 : 0);
        if (settings.getNumWorkers() > 1 && settings.getNumWorkers() <= 4 && !cost) {
            settings.addAllSubsolvers(List.of("no_lp", "quick_restart_no_lp", "default_lp"));
        }
        return settings;
    }

    public Answer solve(Model model, SatParameters.Builder settings) {
        return solve(model, settings, null);
    }

    /** The listener gets each solution, on one of the solver's threads at a time. */
    public Answer solve(Model model, SatParameters.Builder settings, @Nullable Consumer<Timetable> listener) {
        CpSat.Answer answer = cpSat.solve(
                model.cp, settings, listener == null ? null : values -> listener.accept(model.timetable(values)));
        return new Answer(
                answer.status(), answer.best().map(model::timetable), answer.value(), answer.bound(), answer.effort());
    }

    @Override
    public void close() {
        cpSat.close();
    }
}
