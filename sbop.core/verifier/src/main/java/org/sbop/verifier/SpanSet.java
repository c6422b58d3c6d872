package org.sbop.verifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sbop.api.model.Segment;
import org.sbop.api.model.Span;

/** A set of moments, as sorted spans that neither overlap nor touch. Immutable. */
final class SpanSet {
    static final SpanSet NONE = new SpanSet(new int[0]);

    /** Start, end, start, end, and so on. */
    private final int[] edges;
    /** By span: the seconds in all spans before it. */
    private final long[] before;

    private SpanSet(int[] edges) {
        this.edges = edges;
        before = new long[edges.length / 2 + 1];
        for (int span = 0; span < edges.length / 2; span++) {
            before[span + 1] = before[span] + edges[2 * span + 1] - edges[2 * span];
        }
    }

    static SpanSet of(int start, int end) {
        return start < end ? new SpanSet(new int[] {start, end}) : NONE;
    }

    static SpanSet union(Collection<Span> spans) {
        List<Span> sorted = new ArrayList<>(spans);
        sorted.sort(Comparator.comparingInt(Span::start));
        int[] edges = new int[2 * sorted.size()];
        int size = 0;
        for (Span span : sorted) {
            if (size > 0 && span.start() <= edges[size - 1]) {
                edges[size - 1] = Math.max(edges[size - 1], span.end());
            } else if (span.start() < span.end()) {
                edges[size++] = span.start();
                edges[size++] = span.end();
            }
        }
        return new SpanSet(Arrays.copyOf(edges, size));
    }

    static SpanSet ofSegments(List<Segment> segments) {
        return union(segments.stream()
                .map(segment -> new Span(segment.start(), segment.end()))
                .toList());
    }

    List<Span> list() {
        return IntStream.range(0, edges.length / 2)
                .mapToObj(span -> new Span(edges[2 * span], edges[2 * span + 1]))
                .toList();
    }

    /** How many edges lie at or before the time: odd inside a span. */
    private int passed(int time) {
        int found = Arrays.binarySearch(edges, time);
        return found >= 0 ? found + 1 : -found - 1;
    }

    boolean contains(int time) {
        return passed(time) % 2 == 1;
    }

    /** Whether one span runs on both sides of the time. */
    boolean straddles(int time) {
        return contains(time) && Arrays.binarySearch(edges, time) < 0;
    }

    private long secondsUpTo(int time) {
        int passed = passed(time);
        return before[passed / 2] + (passed % 2 == 1 ? (long) time - edges[passed - 1] : 0);
    }

    long seconds(int start, int end) {
        return end > start ? secondsUpTo(end) - secondsUpTo(start) : 0;
    }

    boolean covers(int start, int end) {
        return seconds(start, end) == (long) end - start;
    }

    /** It takes time in proportion to this set and the result, however large the other is. */
    SpanSet and(SpanSet other) {
        return select(other, 1);
    }

    SpanSet minus(SpanSet other) {
        return other.edges.length == 0 ? this : select(other, 0);
    }

    private SpanSet select(SpanSet other, int wantedParity) {
        IntStream.Builder kept = IntStream.builder();
        for (int edge = 0; edge < edges.length; edge += 2) {
            int from = edges[edge];
            for (int next = other.passed(from); from < edges[edge + 1]; next++) {
                int to = next < other.edges.length ? Math.min(other.edges[next], edges[edge + 1]) : edges[edge + 1];
                if (next % 2 == wantedParity) {
                    kept.add(from).add(to);
                }
                from = to;
            }
        }
        return new SpanSet(kept.build().toArray());
    }

    boolean sameAs(SpanSet other) {
        return Arrays.equals(edges, other.edges);
    }
}
