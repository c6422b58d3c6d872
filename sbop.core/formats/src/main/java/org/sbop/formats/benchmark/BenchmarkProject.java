package org.sbop.formats.benchmark;

import java.util.List;
import org.sbop.api.io.Place;

/**
 * One project of a benchmark file.
 *
 * @param capacities of each resource
 * @param renewable so many of the first resources are renewable
 * @param place of the capacities
 */
record BenchmarkProject(List<Job> jobs, List<Integer> capacities, int renewable, Place place) {
    /** A job; its number is its position from 1. */
    record Job(List<Integer> successors, List<JobMode> modes, Place place) {}

    /** A duration in periods, and a demand for each resource. */
    record JobMode(int duration, List<Integer> demands, Place place) {}
}
