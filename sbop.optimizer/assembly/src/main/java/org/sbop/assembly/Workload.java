package org.sbop.assembly;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.sbop.api.model.Time;

/** Every product's sequence, and the work that this gives each type of station. Immutable. */
final class Workload {
    final Plant plant;
    final List<List<Operation>> sequences;
    private final long[] millis;
    private final double[] unitCosts;

    Workload(Plant plant, List<List<Operation>> sequences) {
        this.plant = plant;
        this.sequences = sequences;
        millis = new long[plant.stations().size()];
        unitCosts = new double[sequences.size()];
        for (int model = 0; model < sequences.size(); model++) {
            for (Operation operation : sequences.get(model)) {
                Plant.Way way = operation.way();
                millis[way.station().index()] +=
                        way.millis() * plant.models().get(model).volume();
                unitCosts[model] += way.station().rate() * way.seconds() / Time.HOUR;
            }
        }
    }

    /** By type of station: how many leave no shortage, or as many as there may be. */
    int[] enough() {
        int[] counts = new int[millis.length];
        Arrays.setAll(
                counts, station -> (int) Math.min(plant.stations().get(station).most(), needed(station)));
        return counts;
    }

    private long needed(int station) {
        return (millis[station] + plant.periodMillis() - 1) / plant.periodMillis();
    }

    /** An overloaded station cuts its products' volumes by the same share. */
    int output(int model, int[] counts) {
        int volume = plant.models().get(model).volume();
        int output = volume;
        for (Operation operation : sequences.get(model)) {
            int station = operation.way().station().index();
            if (counts[station] < needed(station)) {
                output = Math.min(output, share(volume, counts[station] * plant.periodMillis(), millis[station]));
            }
        }
        return output;
    }

    /** Rounded down exactly, also where the product overflows. */
    private static int share(int volume, long part, long whole) {
        return part <= Long.MAX_VALUE / volume
                ? (int) (volume * part / whole)
                : BigInteger.valueOf(part)
                        .multiply(BigInteger.valueOf(volume))
                        .divide(BigInteger.valueOf(whole))
                        .intValue();
    }

    /** @param counts 1 or more for each type that is used, and 0 for the others; they are copied */
    Layout equipped(int[] counts) {
        double investment = 0;
        for (Plant.Station station : plant.stations()) {
            investment += station.investment() * counts[station.index()];
        }
        double running = 0;
        long shortage = 0;
        for (int model = 0; model < unitCosts.length; model++) {
            int output = output(model, counts);
            running += output * unitCosts[model];
            shortage += plant.models().get(model).volume() - output;
        }
        return new Layout(this, counts.clone(), investment, running, shortage);
    }
}
