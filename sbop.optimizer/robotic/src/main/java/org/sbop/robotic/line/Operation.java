package org.sbop.robotic.line;

import java.util.BitSet;
import java.util.List;

/**
 * A group of spot welds that one station makes.
 *
 * @param time in ticks
 * @param after the positions of the model's operations that may not be at a later station
 * @param stations the positions of those that may do it
 * @param anywhere whether stations that are added to the line may do it too
 */
public record Operation(String id, int spots, long time, List<Integer> after, BitSet stations, boolean anywhere) {}
