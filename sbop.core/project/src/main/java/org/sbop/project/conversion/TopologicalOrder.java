package org.sbop.project.conversion;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Sorts numbered nodes along their links, and otherwise by their numbers. */
final class TopologicalOrder {
    private final List<List<Integer>> successors = new ArrayList<>();
    private final int[] waiting;

    TopologicalOrder(int size) {
        waiting = new int[size];
        IntStream.range(0, size).forEach(node -> successors.add(new ArrayList<>()));
    }

    void link(int from, int to) {
        successors.get(from).add(to);
        waiting[to]++;
    }

    /** Without those in or behind a circle. Call it once. */
    List<Integer> sorted() {
        PriorityQueue<Integer> ready = new PriorityQueue<>();
        IntStream.range(0, waiting.length).filter(node -> waiting[node] == 0).forEach(ready::add);
        List<Integer> sorted = new ArrayList<>();
        while (!ready.isEmpty()) {
            int node = ready.remove();
            sorted.add(node);
            for (int next : successors.get(node)) {
                if (--waiting[next] == 0) {
                    ready.add(next);
                }
            }
        }
        return sorted;
    }

    /** One circle among the nodes that sorting left over, each of which has a predecessor among them. */
    List<Integer> circle() {
        int[] before = new int[waiting.length];
        int node = 0;
        for (int from = 0; from < waiting.length; from++) {
            if (waiting[from] > 0) {
                node = from;
                for (int to : successors.get(from)) {
                    before[to] = from;
                }
            }
        }
        for (int step = 0; step < waiting.length; step++) {
            node = before[node];
        }
        List<Integer> circle = new ArrayList<>(List.of(node));
        for (int at = before[node]; at != node; at = before[at]) {
            circle.add(at);
        }
        Collections.reverse(circle);
        return circle;
    }
}
