package org.sbop.assembly;

/** A whole assembly system, priced. Immutable. */
final class Layout {
    final Workload workload;
    final int[] counts;
    final double investment;
    final double running;
    final long shortage;

    /** Rounded, so that the order of a sum cannot make one of two equal layouts dominate. */
    final double cost;

    Layout(Workload workload, int[] counts, double investment, double running, long shortage) {
        this.workload = workload;
        this.counts = counts;
        this.investment = investment;
        this.running = running;
        this.shortage = shortage;
        cost = Math.rint((investment + running) * 1e6) / 1e6;
    }
}
