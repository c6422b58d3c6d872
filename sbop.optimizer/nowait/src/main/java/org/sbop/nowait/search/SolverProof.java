package org.sbop.nowait.search;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import org.sbop.api.design.DesignRun;
import org.sbop.cpsat.CpSat;
import org.sbop.nowait.line.Timetable;

/** Asks CP-SAT for a better timetable than the best, so that finding none is a proof. */
public final class SolverProof {
    private SolverProof() {}

    /**
     * Solves the model, and gives the incumbent its timetables and its bound.
     *
     * @param model minimizes something that is below the incumbent's value
     * @param worth turns a value of that into one of the criterion
     */
    public static void attempt(
            DesignRun run,
            CpModel model,
            SatParameters.Builder settings,
            Incumbent incumbent,
            LongUnaryOperator worth,
            Function<CpSat.Solution, Timetable> reading) {
        long toBeat = incumbent.value();
        CpSat.Answer answer = CpSat.solve(run, model, settings, solution -> {
            Timetable table = reading.apply(solution);
            incumbent.consider(incumbent.criterion.of(table), () -> table);
            incumbent.offer();
        });
        if (answer.status() == CpSolverStatus.INFEASIBLE) {
            incumbent.bound(toBeat);
        } else if (Double.isFinite(answer.bound())) {
            incumbent.bound(Math.min(toBeat, worth.applyAsLong(Math.round(answer.bound()))));
        }
        run.endCycle(Map.of("best", (double) incumbent.value()));
    }
}
