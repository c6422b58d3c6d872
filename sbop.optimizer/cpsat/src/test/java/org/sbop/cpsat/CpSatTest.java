package org.sbop.cpsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

class CpSatTest {
    @BeforeAll
    static void load() {
        NativeLibrary.inHome("target").load("exact");
    }

    @Test
    void aSolveWithoutTimeClaimsNoBoundInEitherSense() {
        CpModel model = new CpModel();
        IntVar x = model.newIntVar(-3, 7, "x");
        try (CpSat solver = new CpSat(() -> false)) {
            model.maximize(x);
            assertThat(solver.solve(model, CpSat.settings(1).setMaxTimeInSeconds(0), null)
                            .bound())
                    .isGreaterThanOrEqualTo(7);
            assertThat(solver.solve(model, CpSat.settings(1), null)
                            .best()
                            .orElseThrow()
                            .applyAsLong(x))
                    .isEqualTo(7);
            model.minimize(x);
            assertThat(solver.solve(model, CpSat.settings(1).setMaxTimeInSeconds(0), null)
                            .bound())
                    .isLessThanOrEqualTo(-3);
        }
    }

    @Test
    void aListenersFailureReachesTheCaller() {
        CpModel model = new CpModel();
        model.minimize(model.newIntVar(0, 1, "x"));
        try (CpSat solver = new CpSat(() -> false)) {
            assertThatThrownBy(() -> solver.solve(model, CpSat.settings(1), solution -> {
                        throw new IllegalArgumentException("mine");
                    }))
                    .hasMessage("mine");
        }
    }
}
