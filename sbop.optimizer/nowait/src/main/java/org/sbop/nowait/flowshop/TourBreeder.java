package org.sbop.nowait.flowshop;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Makes tours: random good ones, and children by Nagata's edge assembly crossover. Thread-safe. */
final class TourBreeder {
    static final int CHILDREN = 20;
    private static final int NEIGHBOURS = 10;

    private final Delays delays;
    private final AssignmentRelaxation relaxation;
    private final int nodes;

    /** By node, its most promising successors. */
    private final int[][] near;

    TourBreeder(Delays delays, AssignmentRelaxation relaxation) {
        this.delays = delays;
        this.relaxation = relaxation;
        nodes = delays.nodes;
        near = new int[nodes][];
        Arrays.setAll(near, this::nearest);
    }

    /** Ties go round from the node itself, so that products of one variant do not all want the same successors. */
    private int[] nearest(int tail) {
        return IntStream.range(1, nodes)
                .mapToLong(ahead -> relaxation.excess(tail, (tail + ahead) % nodes) * nodes + ahead)
                .sorted()
                .limit(NEIGHBOURS)
                .mapToInt(key -> (int) ((tail + key) % nodes))
                .toArray();
    }

    /** Makes one tour of several rings. */
    int[] joined(int[] rings) {
        int[] tour = rings.clone();
        new Rings().join(tour);
        return tour;
    }

    int[] randomTour(SplittableRandom random) {
        int[] tour = new int[nodes];
        boolean[] visited = new boolean[nodes];
        int first = random.nextInt(nodes);
        int tail = first;
        for (int count = 1; count < nodes; count++) {
            visited[tail] = true;
            tour[tail] = successor(tail, visited, random);
            tail = tour[tail];
        }
        tour[tail] = first;
        return tour;
    }

    private int successor(int tail, boolean[] visited, SplittableRandom random) {
        for (int head : near[tail]) {
            if (!visited[head] && random.nextInt(3) > 0) {
                return head;
            }
        }
        int best = -1;
        for (int head = 0; head < nodes; head++) {
            if (!visited[head] && (best < 0 || relaxation.excess(tail, head) < relaxation.excess(tail, best))) {
                best = head;
            }
        }
        return best;
    }

    /** The shortest of the mother and her children, each of which takes one alternating cycle of arcs from the father. */
    int[] bestChild(int[] mother, int[] father, SplittableRandom random) {
        int[] fatherBefore = new int[nodes];
        for (int node = 0; node < nodes; node++) {
            fatherBefore[father[node]] = node;
        }
        Rings rings = new Rings();
        boolean[] used = new boolean[nodes];
        int[] best = mother;
        long bestChange = 0;
        int offset = random.nextInt(nodes);
        int children = 0;
        for (int i = 0; i < nodes && children < CHILDREN; i++) {
            int first = (offset + i) % nodes;
            if (used[first] || mother[first] == father[first]) {
                continue;
            }
            children++;
            int[] child = mother.clone();
            long change = 0;
            for (int node = first; !used[node]; node = fatherBefore[mother[node]]) {
                used[node] = true;
                child[node] = father[node];
                change += delays.arc[node][father[node]] - delays.arc[node][mother[node]];
            }
            change += rings.join(child);
            if (change < bestChange) {
                bestChange = change;
                best = child;
            }
        }
        return best;
    }

    /** Joins the rings that a child falls into, the smallest first, each by the cheapest exchange of two successors. */
    private final class Rings {
        private final int[] ringOf = new int[nodes];
        private final int[] before = new int[nodes];
        private final int[] size = new int[nodes];
        private final int[] member = new int[nodes];
        private long cheapest;
        private int inside;
        private int outside;

        /** Gives what that adds to the length. */
        long join(int[] next) {
            int rings = label(next);
            long added = 0;
            for (int left = rings; left > 1; left--) {
                int ring = -1;
                for (int other = 0; other < rings; other++) {
                    if (size[other] > 0 && (ring < 0 || size[other] < size[ring])) {
                        ring = other;
                    }
                }
                findExchange(next, ring);
                int host = ringOf[outside];
                for (int node = inside; ringOf[node] == ring; node = next[node]) {
                    ringOf[node] = host;
                }
                size[host] += size[ring];
                size[ring] = 0;
                int successor = next[inside];
                next[inside] = next[outside];
                next[outside] = successor;
                before[next[inside]] = inside;
                before[successor] = outside;
                added += cheapest;
            }
            return added;
        }

        private int label(int[] next) {
            Arrays.fill(ringOf, -1);
            int rings = 0;
            for (int first = 0; first < nodes; first++) {
                if (ringOf[first] < 0) {
                    int count = 0;
                    for (int node = first; ringOf[node] < 0; node = next[node]) {
                        ringOf[node] = rings;
                        before[next[node]] = node;
                        count++;
                    }
                    member[rings] = first;
                    size[rings++] = count;
                }
            }
            return rings;
        }

        private void findExchange(int[] next, int ring) {
            cheapest = Long.MAX_VALUE;
            int tail = member[ring];
            do {
                for (int head : near[tail]) {
                    weigh(next, tail, head);
                }
                tail = next[tail];
            } while (tail != member[ring]);
            if (cheapest == Long.MAX_VALUE) {
                for (int head = 0; head < nodes; head++) {
                    weigh(next, tail, head);
                }
            }
        }

        private void weigh(int[] next, int tail, int head) {
            if (ringOf[head] != ringOf[tail]) {
                int[] own = delays.arc[tail];
                int[] other = delays.arc[before[head]];
                long cost = (long) own[head] - own[next[tail]] + other[next[tail]] - other[head];
                if (cost < cheapest) {
                    cheapest = cost;
                    inside = tail;
                    outside = before[head];
                }
            }
        }
    }
}
