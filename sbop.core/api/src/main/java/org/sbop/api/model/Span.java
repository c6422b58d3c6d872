package org.sbop.api.model;

/** The time from {@code start} up to, but without, {@code end}. */
public record Span(int start, int end) {
    /** In seconds. */
    public int length() {
        return end - start;
    }
}
