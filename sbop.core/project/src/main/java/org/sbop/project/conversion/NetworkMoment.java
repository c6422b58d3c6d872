package org.sbop.project.conversion;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A moment in the network: the latest of a date and some activities' ends.
 *
 * @param after each with the elapsed seconds that must pass after it
 */
record NetworkMoment(Map<NetworkMoment.Node, Long> after, long release) {
    static final NetworkMoment OPEN = at(ProjectClock.PAST);

    /** The end of an activity. */
    sealed interface Node {
        boolean done();
    }

    record End(TaskWork strand, long offset) implements Node {
        @Override
        public boolean done() {
            return strand.job.begun() && offset <= strand.worked;
        }
    }

    /** An activity that stands for no task: a lag in working time, or a milestone that joins many links. */
    static final class Helper implements Node {
        final LeafTask owner;
        final long duration;
        final WorkTime time;
        final NetworkMoment entry;

        Helper(LeafTask owner, long duration, WorkTime time, NetworkMoment entry) {
            this.owner = owner;
            this.duration = duration;
            this.time = time;
            this.entry = entry;
        }

        @Override
        public boolean done() {
            return false;
        }
    }

    static NetworkMoment at(long release) {
        return new NetworkMoment(Map.of(), release);
    }

    static NetworkMoment of(Node node) {
        return new NetworkMoment(Map.of(node, 0L), ProjectClock.PAST);
    }

    static NetworkMoment latest(Collection<NetworkMoment> points) {
        Map<Node, Long> after = new LinkedHashMap<>();
        long release = ProjectClock.PAST;
        for (NetworkMoment point : points) {
            point.after.forEach((node, lag) -> after.merge(node, lag, Math::max));
            release = Math.max(release, point.release);
        }
        return new NetworkMoment(after, release);
    }

    NetworkMoment and(NetworkMoment other) {
        return latest(List.of(this, other));
    }

    NetworkMoment plusElapsed(long seconds) {
        Map<Node, Long> later = new LinkedHashMap<>(after);
        later.replaceAll((node, lag) -> lag + seconds);
        return new NetworkMoment(later, WorkTime.ALWAYS.plus(release, seconds));
    }

    /** With only the activities that are done, or only the others. */
    NetworkMoment only(boolean done) {
        Map<Node, Long> some = new LinkedHashMap<>(after);
        some.keySet().removeIf(node -> node.done() != done);
        return new NetworkMoment(some, done ? ProjectClock.PAST : release);
    }
}
