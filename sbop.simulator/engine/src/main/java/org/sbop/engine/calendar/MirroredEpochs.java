package org.sbop.engine.calendar;

import java.util.Arrays;

/** Epochs with time running backwards from a pivot. Before the scenario's start, everybody is on duty. */
public final class MirroredEpochs extends Epochs {
    private final Epochs forward;
    private final int pivot;
    private int source;

    public MirroredEpochs(Epochs forward, int pivot) {
        super(forward.words);
        this.forward = forward;
        this.pivot = pivot;
        source = forward.at(pivot - 1);
    }

    @Override
    void extend() {
        if (source >= 0) {
            int offset = append(Math.max(0, pivot - forward.end(source)));
            System.arraycopy(forward.duty, source * words, duty, offset, words);
            System.arraycopy(forward.planned, source * words, planned, offset, words);
            System.arraycopy(forward.absent, source * words, absent, offset, words);
        } else {
            int offset = append(pivot - (source + 1) * WEEK);
            Arrays.fill(duty, offset, offset + words, -1L);
            Arrays.fill(planned, offset, offset + words, -1L);
        }
        source--;
    }

    @Override
    public int regularFrom() {
        return pivot;
    }
}
