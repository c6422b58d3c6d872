package org.sbop.api.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Arithmetic on sets of times. Every list that it returns is sorted, with no two spans touching. */
public final class Spans {
    private Spans() {}

    /** The same times, with overlapping spans joined and empty ones left out. */
    public static List<Span> merged(Collection<Span> spans) {
        List<Span> merged = new ArrayList<>();
        for (Span span :
                spans.stream().sorted(Comparator.comparingInt(Span::start)).toList()) {
            int last = merged.size() - 1;
            if (last >= 0 && span.start() <= merged.get(last).end()) {
                merged.set(
                        last,
                        new Span(
                                merged.get(last).start(),
                                Math.max(span.end(), merged.get(last).end())));
            } else if (span.length() > 0) {
                merged.add(span);
            }
        }
        return merged;
    }

    /** The times in either. */
    public static List<Span> union(Collection<Span> some, Collection<Span> others) {
        return merged(Stream.concat(some.stream(), others.stream()).toList());
    }

    /** The times in the spans and outside the gaps. */
    public static List<Span> minus(Collection<Span> spans, Collection<Span> gaps) {
        List<Span> holes = merged(gaps);
        List<Span> left = new ArrayList<>();
        for (Span span : merged(spans)) {
            int from = span.start();
            for (Span hole : holes) {
                if (hole.end() > from && hole.start() < span.end()) {
                    if (hole.start() > from) {
                        left.add(new Span(from, hole.start()));
                    }
                    from = hole.end();
                }
            }
            if (from < span.end()) {
                left.add(new Span(from, span.end()));
            }
        }
        return left;
    }

    /** The times in both. */
    public static List<Span> common(Collection<Span> some, Collection<Span> others) {
        return minus(some, minus(some, others));
    }

    /** The seconds of the window that the spans cover; they must not overlap each other. */
    public static int covered(List<Span> spans, Span window) {
        int seconds = 0;
        for (Span span : spans) {
            seconds += Math.max(0, Math.min(span.end(), window.end()) - Math.max(span.start(), window.start()));
        }
        return seconds;
    }

    /** Whether each starts before the other ends. */
    public static boolean overlap(Span one, Span other) {
        return one.start() < other.end() && other.start() < one.end();
    }
}
