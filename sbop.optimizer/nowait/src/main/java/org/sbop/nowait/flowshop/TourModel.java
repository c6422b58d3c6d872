package org.sbop.nowait.flowshop;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.SatParameters;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.sbop.api.design.DesignRun;
import org.sbop.cpsat.CpSat;
import org.sbop.nowait.search.Incumbent;
import org.sbop.nowait.search.SolverProof;

/** The shortest tour of a pure flow shop, for CP-SAT. */
final class TourModel {
    private final Delays delays;
    private final AssignmentRelaxation relaxation;
    private final List<int[]> arcs;
    private final Incumbent incumbent;

    /** @param arcs each a tail and a head */
    TourModel(Delays delays, AssignmentRelaxation relaxation, List<int[]> arcs, Incumbent incumbent) {
        this.delays = delays;
        this.relaxation = relaxation;
        this.arcs = arcs;
        this.incumbent = incumbent;
    }

    void solve(DesignRun run, double share) {
        CpModel model = new CpModel();
        CircuitConstraint circuit = model.addCircuit();
        LinearExprBuilder excess = LinearExpr.newBuilder();
        List<BoolVar> taken = new ArrayList<>();
        BitSet tails = new BitSet();
        for (int[] arc : arcs) {
            BoolVar literal = model.newBoolVar("");
            circuit.addArc(arc[0], arc[1], literal);
            excess.addTerm(literal, relaxation.excess(arc[0], arc[1]));
            taken.add(literal);
            tails.set(arc[0]);
        }
        if (tails.cardinality() < delays.nodes) {
            // A circuit would leave out a node without arcs, where no tour can.
            model.addBoolOr(List.of());
        }
        long base = relaxation.bound();
        model.addLessThan(excess, incumbent.value() - base);
        model.minimize(excess);
        SatParameters.Builder settings =
                CpSat.settings(run, share).setLinearizationLevel(2).setCpModelProbingLevel(0);
        if (settings.getNumWorkers() > 1 && settings.getNumWorkers() <= 4) {
            settings.addSubsolvers("max_lp");
        }
        SolverProof.attempt(run, model, settings, incumbent, value -> base + value, solution -> {
            int[] tour = new int[delays.nodes];
            for (int arc = 0; arc < taken.size(); arc++) {
                if (solution.applyAsLong(taken.get(arc)) == 1) {
                    tour[arcs.get(arc)[0]] = arcs.get(arc)[1];
                }
            }
            return delays.timetable(tour);
        });
    }
}
