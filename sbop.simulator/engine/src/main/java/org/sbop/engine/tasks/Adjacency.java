package org.sbop.engine.tasks;

import java.util.stream.IntStream;
import org.sbop.api.model.Network;

/** One direction of the precedence graph in flat arrays: a task's links are those from {@code from[task]} to the next. */
public final class Adjacency {
    public final int[] from;
    public final int[] other;
    public final int[] lag;

    private Adjacency(int tasks, int links) {
        from = new int[tasks + 1];
        other = new int[links];
        lag = new int[links];
    }

    static Adjacency predecessors(Network network) {
        Adjacency links = new Adjacency(
                network.size(),
                IntStream.range(0, network.size())
                        .map(task -> network.predecessors(task).length)
                        .sum());
        for (int task = 0; task < network.size(); task++) {
            int count = network.predecessors(task).length;
            System.arraycopy(network.predecessors(task), 0, links.other, links.from[task], count);
            System.arraycopy(network.lags(task), 0, links.lag, links.from[task], count);
            links.from[task + 1] = links.from[task] + count;
        }
        return links;
    }

    Adjacency reversed() {
        int tasks = from.length - 1;
        Adjacency back = new Adjacency(tasks, other.length);
        for (int target : other) {
            back.from[target + 1]++;
        }
        for (int task = 0; task < tasks; task++) {
            back.from[task + 1] += back.from[task];
        }
        int[] next = back.from.clone();
        for (int task = 0; task < tasks; task++) {
            for (int link = from[task]; link < from[task + 1]; link++) {
                back.lag[next[other[link]]] = lag[link];
                back.other[next[other[link]]++] = task;
            }
        }
        return back;
    }

    /** The latest of {@code floor} and the linked tasks' {@code ends} with their lags. */
    public int latest(int task, int[] ends, int floor) {
        int latest = floor;
        for (int link = from[task], last = from[task + 1]; link < last; link++) {
            latest = Math.max(latest, ends[other[link]] + lag[link]);
        }
        return latest;
    }
}
