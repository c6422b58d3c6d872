package org.sbop.robotic.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.sbop.robotic.line.Layout;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.line.Operation;
import org.sbop.robotic.line.PartModel;
import org.sbop.robotic.line.Station;
import org.sbop.robotic.support.StepAllowance;
import org.sbop.robotic.tools.ChangeRhythm;

/**
 * Simulated annealing on the operations' stations and the cycle times, for lines too large to search through. It may
 * overload stations and tools on its way, at a penalty. For one use.
 */
public final class Annealing {
    private static final int STEPS_PER_MOVE = 4;

    private final Incumbent incumbent;
    private final Line line;
    private final SplittableRandom random;
    private final int[][] stations;
    private final int[] cycles;
    private final int[][][] before;
    private final int[][][] after;
    private final long[][] loads;
    private final int[][] spots;
    private final int[] operations;
    private final double[] parts;
    private final double meanSlots;

    /** By model, roughly what a second of its cycle is worth. */
    private final double[] second;

    /** What it costs to overload a tool, the breaks or the floor by the whole. */
    private final double excess;

    /** By station, for the present state. */
    private final double[] costs;

    private final double[] penalties;
    private final double[] rates;
    private double gain;
    private double value;
    private boolean workable;

    public Annealing(Incumbent incumbent, Layout start, SplittableRandom random) {
        this.incumbent = incumbent;
        this.random = random;
        line = incumbent.line;
        int count = line.stations().size();
        stations = copy(start.stations);
        cycles = start.cycles.clone();
        before = line.models().stream().map(PartModel::predecessors).toArray(int[][][]::new);
        after = line.models().stream().map(PartModel::followers).toArray(int[][][]::new);
        loads = new long[cycles.length][count];
        spots = new int[cycles.length][count];
        operations = new int[count];
        parts = new double[cycles.length];
        second = new double[cycles.length];
        costs = new double[count];
        penalties = new double[count];
        rates = new double[count];
        meanSlots = line.slots().stream().mapToInt(slots -> slots).average().orElse(Double.POSITIVE_INFINITY);
        double whole = 0;
        for (int h = 0; h < cycles.length; h++) {
            cycles[h] = Math.min(cycles[h], incumbent.longest[h]);
            for (int i = 0; i < stations[h].length; i++) {
                book(h, i, 1);
            }
            double revenue = Math.max(1, line.model(h).market().revenue(cycles[h]));
            second[h] = incumbent.target.countsCost() ? revenue / cycles[h] : 1;
            whole += second[h] * cycles[h];
        }
        excess = 2 * whole;
    }

    /** Cools down once, within so many steps; tells whether the incumbent got better. */
    public boolean run(long length, StepAllowance steps) {
        double start = incumbent.value();
        double hot = excess / 2 / cycles.length * (0.003 + 0.02 * random.nextDouble());
        double temperature = hot;
        repriceAll();
        double energy = energy();
        for (long move = 0; steps.take(STEPS_PER_MOVE + costs.length / 8); move++) {
            if (move % 256 == 0) {
                temperature = hot * Math.pow(0.01, (double) steps.used() / length);
            }
            double limit = energy - temperature * Math.log(1 - random.nextDouble());
            int model = random.nextInt(cycles.length);
            double reached = random.nextInt(16) == 0 ? pace(model, limit) : move(model, limit);
            if (reached <= limit) {
                energy = reached;
                if (workable && value > incumbent.value() + SearchObjective.TOLERANCE) {
                    offer(steps);
                }
            }
        }
        return incumbent.value() > start;
    }

    private void offer(StepAllowance steps) {
        int[] lasts = new int[costs.length];
        Arrays.setAll(lasts, j -> ChangeRhythm.lasts(line.station(j).life(), wear(j)));
        steps.take(lasts.length);
        ChangeRhythm rhythm = incumbent.pricing.rhythm(lasts, steps);
        double cost = rhythm.cost;
        for (int j = 0; j < lasts.length; j++) {
            cost += operations[j] > 0 ? line.station(j).cost() : 0;
        }
        if (Double.isFinite(cost) && (!incumbent.target.countsCost() || gain - cost > incumbent.value())) {
            steps.take(100L * stations[0].length);
            incumbent.consider(new Layout(copy(stations), cycles.clone()));
        }
    }

    private double pace(int model, double limit) {
        int old = cycles[model];
        int stride = 1 + random.nextInt(1 + old / 100);
        int cycle = old + (random.nextBoolean() ? stride : -stride);
        if (cycle < incumbent.target.shortestUseful(line.model(model)) || cycle > incumbent.longest[model]) {
            return Double.POSITIVE_INFINITY;
        }
        cycles[model] = cycle;
        repriceAll();
        double energy = energy();
        if (energy > limit) {
            cycles[model] = old;
            repriceAll();
        }
        return energy;
    }

    /** Shifts an operation to another station, and often takes one from there in return. */
    private double move(int model, double limit) {
        int[] at = stations[model];
        int task = random.nextInt(at.length);
        int from = at[task];
        int earliest = earliest(model, task);
        int to = earliest + random.nextInt(latest(model, task) - earliest + 1);
        if (to == from || !line.model(model).operation(task).stations().get(to)) {
            return Double.POSITIVE_INFINITY;
        }
        shift(model, task, to);
        int other = random.nextInt(3) == 0 ? -1 : partner(model, task, from);
        if (other >= 0) {
            shift(model, other, from);
        }
        reprice(from);
        reprice(to);
        double energy = energy();
        if (energy > limit) {
            shift(model, task, from);
            if (other >= 0) {
                shift(model, other, to);
            }
            reprice(from);
            reprice(to);
        }
        return energy;
    }

    private int partner(int model, int task, int vacated) {
        int[] at = stations[model];
        int other = random.nextInt(at.length);
        for (int k = 0; k < at.length; k++, other = other + 1 == at.length ? 0 : other + 1) {
            if (other != task
                    && at[other] == at[task]
                    && line.model(model).operation(other).stations().get(vacated)
                    && earliest(model, other) <= vacated
                    && vacated <= latest(model, other)) {
                return other;
            }
        }
        return -1;
    }

    private int earliest(int model, int task) {
        int station = 0;
        for (int other : before[model][task]) {
            station = Math.max(station, stations[model][other]);
        }
        return station;
    }

    private int latest(int model, int task) {
        int station = costs.length - 1;
        for (int other : after[model][task]) {
            station = Math.min(station, stations[model][other]);
        }
        return station;
    }

    private void shift(int model, int task, int station) {
        book(model, task, -1);
        stations[model][task] = station;
        book(model, task, 1);
    }

    private void book(int model, int task, int sign) {
        Operation operation = line.model(model).operation(task);
        int station = stations[model][task];
        loads[model][station] += sign * operation.time();
        spots[model][station] += sign * operation.spots();
        operations[station] += sign;
    }

    private double wear(int station) {
        double wear = 0;
        for (int h = 0; h < cycles.length; h++) {
            wear += parts[h] * spots[h][station];
        }
        return wear;
    }

    private void repriceAll() {
        Arrays.setAll(parts, h -> line.parts(h, cycles[h]));
        gain = incumbent.target.gain(line, cycles);
        for (int j = 0; j < costs.length; j++) {
            reprice(j);
        }
    }

    private void reprice(int j) {
        Station station = line.station(j);
        double wear = wear(j);
        int lasts = ChangeRhythm.lasts(station.life(), wear);
        rates[j] = ChangeRhythm.rate(Math.max(1, lasts));
        penalties[j] = lasts == 0 ? excess * (wear / station.life() - 1) : 0;
        for (int h = 0; h < cycles.length && operations[j] > 0; h++) {
            double over = line.seconds(loads[h][j] + station.handling()) - cycles[h];
            penalties[j] += over > 0 ? 1.2 * second[h] * Math.max(over, 0.5) : 0;
        }
        boolean paid = operations[j] > 0 && incumbent.target.countsCost();
        costs[j] = paid ? station.cost() + station.toolCost() * line.breaksPerYear() * rates[j] : 0;
    }

    private double energy() {
        double penalty = 0;
        double changes = 0;
        int used = 0;
        value = gain;
        for (int j = 0; j < costs.length; j++) {
            value -= costs[j];
            penalty += penalties[j];
            changes += rates[j];
            used += operations[j] > 0 ? 1 : 0;
        }
        penalty += excess * (Math.max(0, changes - meanSlots - 1e-9) + Math.max(0, used - incumbent.limit));
        workable = penalty == 0;
        return penalty - value;
    }

    private static int[][] copy(int[][] stations) {
        return Arrays.stream(stations).map(int[]::clone).toArray(int[][]::new);
    }
}
