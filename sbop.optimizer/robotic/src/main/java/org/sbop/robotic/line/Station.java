package org.sbop.robotic.line;

/**
 * A place for one robot with one welding tool.
 *
 * @param cost per year, if it is used
 * @param life the spots that a new tool welds; infinite if it does not wear
 * @param handling ticks to begin and finish each part
 * @param spotsLeft on its tool when the plan of tool changes begins
 */
public record Station(String id, double cost, double life, double toolCost, long handling, double spotsLeft) {
    public boolean wears() {
        return Double.isFinite(life);
    }
}
