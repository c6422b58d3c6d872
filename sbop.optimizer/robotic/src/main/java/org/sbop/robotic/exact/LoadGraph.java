package org.sbop.robotic.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.line.Operation;
import org.sbop.robotic.line.PartModel;
import org.sbop.robotic.support.StepAllowance;

/**
 * The ways to spread one model over so many of the line's stations within a cycle, as paths from {@link #root}. Where
 * steps ran out it holds only some.
 */
final class LoadGraph {
    /** Which loads a search needs. */
    enum Detail {
        /** Where a lighter load may spare a tool. */
        ALL,
        /** Only loads to which nothing can be added. */
        MAXIMAL,
        /** Any one path, where models do not affect each other. */
        ONE
    }

    /** The operations that are done when a part reaches a station, with so many stations still to be used. */
    static final class Node {
        final int id;
        final BitSet done;

        /** What the station may do, with the most spots first. Each leads to a whole line. */
        final List<Load> loads = new ArrayList<>();

        /** By r, the fewest spots that any r of the stations to come weld together. */
        final int[] lightest;

        /** Where the part goes on if the station is not built. */
        @Nullable
        Node passed;

        Node(int id, BitSet done, int left) {
            this.id = id;
            this.done = done;
            lightest = new int[left + 1];
            Arrays.fill(lightest, 1, left + 1, Integer.MAX_VALUE);
        }
    }

    /** A station's work; {@code addable} is the fewest spots of an operation that would fit in too, or infinite. */
    record Load(int spots, double addable, Node next) {}

    private record State(int station, int left, BitSet done) {}

    final @Nullable Node root;
    final boolean complete;
    final long size;

    LoadGraph(Line line, int[] nextUnlike, int model, int cycle, int count, Detail detail, StepAllowance steps) {
        long before = steps.used();
        Builder builder = new Builder(line, nextUnlike, line.model(model), cycle, detail, steps);
        root = builder.node(0, count, new BitSet(), line.model(model).work());
        complete = !steps.out();
        size = steps.used() - before;
    }

    private static final class Builder {
        private final Line line;
        private final int[] nextUnlike;
        private final PartModel model;
        private final int[] order;
        private final int[][] before;
        private final long cycle;
        private final long mostRoom;
        private final Detail detail;
        private final StepAllowance steps;
        private final Map<State, Optional<Node>> nodes = new HashMap<>();
        private int ids;

        Builder(Line line, int[] nextUnlike, PartModel model, int cycle, Detail detail, StepAllowance steps) {
            this.line = line;
            this.nextUnlike = nextUnlike;
            this.model = model;
            this.cycle = (long) cycle * line.ticks();
            this.detail = detail;
            this.steps = steps;
            order = model.order();
            before = model.predecessors();
            mostRoom = this.cycle - line.leastHandling();
        }

        @Nullable
        Node node(int station, int left, BitSet done, long work) {
            if (work > left * mostRoom || station + left > line.stations().size()) {
                return null;
            }
            Optional<Node> known = nodes.get(new State(station, left, done));
            if (known == null) {
                Node node = new Node(ids++, (BitSet) done.clone(), left);
                steps.take(20 + left);
                boolean alive = left == 0 ? done.cardinality() == order.length : expand(node, station, left, work);
                known = alive ? Optional.of(node) : Optional.empty();
                nodes.put(new State(station, left, node.done), known);
            }
            return known.orElse(null);
        }

        private boolean expand(Node node, int station, int left, long work) {
            for (int task : order) {
                if (!node.done.get(task) && model.operation(task).stations().nextSetBit(station) < 0) {
                    return false;
                }
            }
            long room = cycle - line.station(station).handling();
            if (room >= 0) {
                fill(node, new State(station, left, (BitSet) node.done.clone()), 0, room, work, 0);
            }
            node.loads.sort(Comparator.comparingInt(load -> -load.spots()));
            for (Load load : node.loads) {
                int[] later = load.next().lightest;
                for (int r = 1; r <= left; r++) {
                    int without = r < left ? later[r] : Integer.MAX_VALUE;
                    node.lightest[r] = Math.min(node.lightest[r], Math.min(without, load.spots() + later[r - 1]));
                }
            }
            Node passed = node(nextUnlike[station], left, node.done, work);
            node.passed = passed;
            for (int r = 1; r <= left && passed != null; r++) {
                node.lightest[r] = Math.min(node.lightest[r], passed.lightest[r]);
            }
            return passed != null || !node.loads.isEmpty();
        }

        private void fill(Node node, State at, int from, long room, long work, int spots) {
            double addable = Double.POSITIVE_INFINITY;
            if (!steps.take(1 + order.length / 4)) {
                return;
            }
            for (int position = 0; position < order.length; position++) {
                int task = order[position];
                Operation operation = model.operation(task);
                if (operation.time() <= room && ready(task, at)) {
                    addable = Math.min(addable, operation.spots());
                    if (position >= from) {
                        at.done().set(task);
                        long time = operation.time();
                        fill(node, at, position + 1, room - time, work - time, spots + operation.spots());
                        at.done().clear(task);
                    }
                    if (steps.out() || (detail == Detail.ONE && !node.loads.isEmpty())) {
                        return;
                    }
                }
            }
            if (detail == Detail.ALL || Double.isInfinite(addable)) {
                Node next = node(at.station() + 1, at.left() - 1, at.done(), work);
                if (next != null) {
                    steps.take(4);
                    node.loads.add(new Load(spots, addable, next));
                }
            }
        }

        private boolean ready(int task, State at) {
            if (at.done().get(task) || !model.operation(task).stations().get(at.station())) {
                return false;
            }
            for (int earlier : before[task]) {
                if (!at.done().get(earlier)) {
                    return false;
                }
            }
            return true;
        }
    }
}
