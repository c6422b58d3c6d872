package org.sbop.project;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A moment in the network: the latest of a date and some activities' ends.
 *
 * @param after each with the elapsed seconds that must pass after it
 */
record Point(Map<Point.Node, Long> after, long release) {
    static final Point OPEN = at(Clock.PAST);

    /** The end of an activity. */
    sealed interface Node {
        boolean done();
    }

    record End(Strand strand, long offset) implements Node {
        @Override
        public boolean done() {
            return strand.job.begun() && offset <= strand.worked;
        }
    }

    /** An activity that stands for no task: a lag in working time, or a milestone that joins many links. */
    static final class Helper implements Node {
        final Job owner;
        final long duration;
        final WorkTime time;
        final Point entry;

        Helper(Job owner, long duration, WorkTime time, Point entry) {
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

    static Point at(long release) {
        return new Point(Map.of(), release);
    }

    static Point of(Node node) {
        return new Point(Map.of(node, 0L), Clock.PAST);
    }

    static Point latest(Collection<Point> points) {
        Map<Node, Long> after = new LinkedHashMap<>();
        long release = Clock.PAST;
        for (Point point : points) {
            point.after.forEach((node, lag) -> after.merge(node, lag, Math::max));
            release = Math.max(release, point.release);
        }
        return new Point(after, release);
    }

    Point and(Point other) {
        return latest(List.of(this, other));
    }

    Point plusElapsed(long seconds) {
        Map<Node, Long> later = new LinkedHashMap<>(after);
        later.replaceAll((node, lag) -> lag + seconds);
        return new Point(later, WorkTime.ALWAYS.plus(release, seconds));
    }

    /** With only the activities that are done, or only the others. */
    Point only(boolean done) {
        Map<Node, Long> some = new LinkedHashMap<>(after);
        some.keySet().removeIf(node -> node.done() != done);
        return new Point(some, done ? Clock.PAST : release);
    }
}
