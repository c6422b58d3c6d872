package org.sbop.robotic.line;

import java.util.Arrays;
import java.util.BitSet;

/** What a design decides: each operation's station and each model's cycle time. Nobody changes its arrays. */
public final class Layout {
    /** By model and operation. */
    public final int[][] stations;

    /** By model, in seconds. */
    public final int[] cycles;

    public Layout(int[][] stations, int[] cycles) {
        this.stations = stations;
        this.cycles = cycles;
    }

    /** With the shortest cycles that the stations' loads allow. */
    public static Layout tight(Line line, int[][] stations) {
        Layout layout = new Layout(stations, new int[stations.length]);
        Arrays.setAll(
                layout.cycles,
                h -> line.cycleFor(Arrays.stream(layout.loads(line, h)).max().orElseThrow()));
        return layout;
    }

    public Layout at(int[] otherCycles) {
        return new Layout(stations, otherCycles.clone());
    }

    /** With the same loads on the first stations of the line. */
    public Layout closedUp() {
        int[] used = used();
        int[][] moved = Arrays.stream(stations)
                .map(ofModel -> Arrays.stream(ofModel)
                        .map(station -> Arrays.binarySearch(used, station))
                        .toArray())
                .toArray(int[][]::new);
        return new Layout(moved, cycles);
    }

    /** The stations that have work, in the line's order. */
    public int[] used() {
        BitSet used = new BitSet();
        for (int[] ofModel : stations) {
            for (int station : ofModel) {
                used.set(station);
            }
        }
        return used.stream().toArray();
    }

    /** The ticks that a model's part spends at each station. It is handled even where nothing is welded. */
    public long[] loads(Line line, int model) {
        long[] loads = new long[line.stations().size()];
        for (int station : used()) {
            loads[station] = line.station(station).handling();
        }
        for (int i = 0; i < stations[model].length; i++) {
            loads[stations[model][i]] += line.model(model).operation(i).time();
        }
        return loads;
    }

    /** The spots that each station welds between two breaks. */
    public double[] wear(Line line) {
        double[] wear = new double[line.stations().size()];
        for (int h = 0; h < stations.length; h++) {
            double parts = line.parts(h, cycles[h]);
            for (int i = 0; i < stations[h].length; i++) {
                wear[stations[h][i]] += parts * line.model(h).operation(i).spots();
            }
        }
        return wear;
    }
}
