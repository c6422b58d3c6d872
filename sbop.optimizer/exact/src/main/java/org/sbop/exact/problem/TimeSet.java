package org.sbop.exact.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.sbop.api.model.Span;

/** A set of times, as spans in order that neither overlap nor touch. */
public record TimeSet(List<Span> all) {
    /** The starts from {@code first} to {@code last}, both included, after which a piece of work ends so much later. */
    public record Fit(int first, int last, int elapsed) {}

    public static TimeSet of(Stream<Span> spans) {
        List<Span> merged = new ArrayList<>();
        spans.filter(span -> span.length() > 0)
                .sorted(Comparator.comparingInt(Span::start))
                .forEachOrdered(span -> {
                    int last = merged.size() - 1;
                    if (last >= 0 && span.start() <= merged.get(last).end()) {
                        Span before = merged.get(last);
                        merged.set(last, new Span(before.start(), Math.max(before.end(), span.end())));
                    } else {
                        merged.add(span);
                    }
                });
        return new TimeSet(merged);
    }

    public static TimeSet between(int from, int to) {
        return new TimeSet(from < to ? List.of(new Span(from, to)) : List.of());
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    public TimeSet and(TimeSet other) {
        List<Span> common = new ArrayList<>();
        for (int mine = 0, theirs = 0; mine < all.size() && theirs < other.all.size(); ) {
            Span left = all.get(mine);
            Span right = other.all.get(theirs);
            Span both = new Span(Math.max(left.start(), right.start()), Math.min(left.end(), right.end()));
            if (both.start() < both.end()) {
                common.add(both);
            }
            if (left.end() < right.end()) {
                mine++;
            } else {
                theirs++;
            }
        }
        return new TimeSet(common);
    }

    public TimeSet within(int from, int to) {
        return and(between(from, to));
    }

    public boolean meets(int from, int to) {
        for (Span span : all) {
            if (span.start() < to && from < span.end()) {
                return true;
            }
        }
        return false;
    }

    public int length() {
        return all.stream().mapToInt(Span::length).sum();
    }

    /** Every start, in steps of {@code tick}, from which the work ends within these spans. */
    public List<Fit> fits(int work, int tick, boolean mayPause) {
        List<Fit> fits = new ArrayList<>();
        for (int first = 0; first < all.size(); first++) {
            Span opening = all.get(first);
            // Work that starts at s and ends in a later span does so at s + work + paused.
            long paused = 0;
            for (int last = first; last < (mayPause ? all.size() : first + 1); last++) {
                Span closing = all.get(last);
                paused +=
                        last == first ? 0 : closing.start() - all.get(last - 1).end();
                long from = Math.max(opening.start(), closing.start() + tick - work - paused);
                long to = Math.min(opening.end() - tick, closing.end() - work - paused);
                if (from >= opening.end()) {
                    break;
                }
                if (from <= to) {
                    fits.add(new Fit((int) from, (int) to, (int) (work + paused)));
                }
            }
        }
        return fits;
    }
}
