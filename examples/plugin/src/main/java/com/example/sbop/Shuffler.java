package com.example.sbop;

import java.util.Map;
import java.util.Random;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.plan.Plan;
import org.sbop.api.plan.Simulation;
import org.sbop.api.run.Optimizer;
import org.sbop.api.run.Run;
import org.sbop.api.run.Score;

/** An optimizer: disturbs the best plan's sequence, and keeps whatever is better. */
@Component(property = "name=shuffler")
public final class Shuffler implements Optimizer {
    private static final int TRIES_PER_CYCLE = 50;

    @Override
    public String description() {
        return "Shuffles the best sequence a little, again and again; modes and workforce stay as they start.";
    }

    @Override
    public void optimize(Run run) {
        Random random = new Random(run.seed());
        Simulation simulation = run.openSimulation();
        for (int tries = 1; !run.over(); tries++) {
            Plan plan = run.best().plan().copy();
            simulation.run(plan);
            int[] sequence = plan.sequence();
            if (run.best().score().feasible()) {
                simulation.sequenceByStart(plan);
            }
            double[] keys = new double[sequence.length];
            double reach = 0.2 * sequence.length * random.nextDouble();
            for (int position = 0; position < sequence.length; position++) {
                keys[sequence[position]] = position + reach * random.nextGaussian();
            }
            plan.sequenceBy(task -> keys[task]);
            plan.setMethod(Plan.Method.PLACEMENT);
            run.offer(plan, Score.of(run.goal(), simulation.run(plan)));
            run.spend(2);
            if (tries % TRIES_PER_CYCLE == 0) {
                run.endCycle(Map.of());
            }
        }
    }
}
