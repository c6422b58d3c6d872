package org.sbop.exact.model;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Map;
import java.util.TreeMap;

/** A linear objective whose coefficients need not be whole. */
public final class Sum {
    private final Map<Integer, Double> terms = new TreeMap<>();
    private double constant;

    Sum add(double value) {
        constant += value;
        return this;
    }

    public Sum add(LinearArgument argument, double factor) {
        LinearExpr expression = argument.build();
        for (int i = 0; factor != 0 && i < expression.numElements(); i++) {
            terms.merge(expression.getVariableIndex(i), factor * expression.getCoefficient(i), Double::sum);
        }
        return add(factor * expression.getOffset());
    }

    public Sum times(double factor) {
        terms.replaceAll((variable, coefficient) -> coefficient * factor);
        constant *= factor;
        return this;
    }

    /** Only for a sum whose coefficients are whole. */
    public LinearExpr whole(CpModel cp) {
        LinearExprBuilder sum = LinearExpr.newBuilder().add(Math.round(constant));
        terms.forEach((variable, factor) -> sum.addTerm(cp.getIntVarFromProtoIndex(variable), Math.round(factor)));
        return sum.build();
    }

    public void minimizeIn(CpModel cp) {
        cp.clearObjective();
        if (constant == Math.rint(constant) && terms.values().stream().allMatch(value -> value == Math.rint(value))) {
            cp.minimize(whole(cp));
        } else {
            var objective = cp.getBuilder().getFloatingPointObjectiveBuilder().setOffset(constant);
            terms.forEach((variable, factor) -> objective.addVars(variable).addCoeffs(factor));
        }
    }
}
