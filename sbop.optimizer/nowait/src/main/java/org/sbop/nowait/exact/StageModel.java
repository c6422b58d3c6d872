package org.sbop.nowait.exact;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sbop.cpsat.CpSat;
import org.sbop.nowait.line.Line;

/** The machines and the buffer of one stage, for CP-SAT. */
final class StageModel {
    private final CpModel model;
    private final Line.Stage own;
    private final int stage;
    private final List<ProductModel> products;

    /** By product and machine. Empty where all machines stop together, so that they need only be counted. */
    private final List<Literal[]> takes = new ArrayList<>();

    StageModel(Line line, CpModel model, int stage, List<ProductModel> products, long horizon) {
        this.model = model;
        this.stage = stage;
        this.products = products;
        own = line.stages.get(stage);
        countMachines();
        if (own.stops().stream().distinct().count() > 1) {
            nameMachines();
        }
        if (stage > 0 && own.buffer() > 0 && own.buffer() < products.size()) {
            CumulativeConstraint buffer = model.addCumulative(own.buffer());
            for (ProductModel product : products) {
                IntVar arrival = model.newIntVar(0, horizon, "");
                buffer.addDemand(model.newIntervalVar(arrival, product.waiting[stage], product.start[stage], ""), 1);
            }
        }
    }

    private void countMachines() {
        CumulativeConstraint machines = model.addCumulative(own.machines());
        products.forEach(product -> machines.addDemand(visit(product, product.visits[stage]), 1));
        own.stops().stream().flatMap(List::stream).forEach(stop -> machines.addDemand(interval(stop), 1));
    }

    private void nameMachines() {
        for (ProductModel product : products) {
            Literal[] machine = Stream.generate(() -> model.newBoolVar(""))
                    .limit(own.machines())
                    .toArray(Literal[]::new);
            model.addEquality(LinearExpr.sum(machine), product.visits[stage]);
            takes.add(machine);
        }
        for (int machine = 0; machine < own.machines(); machine++) {
            List<IntervalVar> uses = new ArrayList<>();
            for (int product = 0; product < products.size(); product++) {
                uses.add(visit(products.get(product), takes.get(product)[machine]));
            }
            own.stops().get(machine).forEach(stop -> uses.add(interval(stop)));
            model.addNoOverlap(uses);
        }
    }

    private IntervalVar visit(ProductModel product, Literal present) {
        return model.newOptionalIntervalVar(
                product.start[stage], product.length[stage], product.end[stage], present, "");
    }

    private IntervalVar interval(Line.Stop stop) {
        return model.newFixedInterval(stop.from(), stop.to() - stop.from(), "");
    }

    /** By product. Machines that were only counted are given out in the order of the starts. */
    int[] machines(CpSat.Solution solution) {
        int[] machineOf = new int[products.size()];
        long[] freeAt = new long[own.machines()];
        IntStream.range(0, products.size())
                .filter(product -> solution.applyAsLong(products.get(product).visits[stage]) == 1)
                .boxed()
                .sorted(Comparator.comparingLong(product -> solution.applyAsLong(products.get(product).start[stage])))
                .forEachOrdered(product -> {
                    long start = solution.applyAsLong(products.get(product).start[stage]);
                    int machine = 0;
                    while (takes.isEmpty()
                            ? freeAt[machine] > start
                            : solution.applyAsLong(takes.get(product)[machine]) == 0) {
                        machine++;
                    }
                    machineOf[product] = machine;
                    freeAt[machine] = solution.applyAsLong(products.get(product).end[stage]);
                });
        return machineOf;
    }
}
