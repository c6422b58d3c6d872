package org.sbop.nowait.annealing;

/** The positions in a sequence from {@code first} up to {@code end}. */
record Window(int first, int end) {
    int size() {
        return end - first;
    }
}
