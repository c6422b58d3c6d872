package org.sbop.api.design;

import java.util.List;
import java.util.Map;

/** One part of how a design is shown. A summary has the facts and the brief tables, a workbook all tables, a page all. */
public sealed interface Exhibit {
    /** Its heading. */
    String title();

    /**
     * The answer in a sentence, with its main figures.
     *
     * @param figures label to a text or a number
     */
    record Facts(String title, String sentence, Data figures) implements Exhibit {}

    /**
     * A table.
     *
     * @param rows of texts and numbers
     * @param brief whether a summary on the command line has it too
     */
    record Grid(String title, List<String> columns, List<List<Object>> rows, boolean brief) implements Exhibit {}

    /**
     * Bars along an axis, in lanes: a Gantt chart, or the load of stations.
     *
     * @param unit of the axis, such as {@code seconds}
     * @param marks labelled lines across all lanes, such as the cycle time
     */
    record Lanes(String title, String unit, List<Lane> lanes, Map<String, Double> marks) implements Exhibit {}

    /** One lane of {@link Lanes}. */
    record Lane(String name, List<Bar> bars) {}

    /**
     * One bar of a {@link Lane}.
     *
     * @param group bars of one group share a colour; those of the empty group are stops, and are hatched
     */
    record Bar(String label, String group, double from, double to) {}

    /** Points or lines in a plane. */
    record Plot(String title, String across, String up, List<Series> series) implements Exhibit {}

    /**
     * One series of a {@link Plot}.
     *
     * @param joined whether a line joins its points
     */
    record Series(String name, boolean joined, List<Point> points) {}

    /**
     * One point of a {@link Series}.
     *
     * @param label marks the point, unless it is empty
     */
    record Point(double x, double y, String label) {}

    /** Trees side by side, such as the assembly of each product. */
    record Trees(String title, List<Node> roots) implements Exhibit {}

    /**
     * One node of {@link Trees}.
     *
     * @param detail a second line, or empty
     */
    record Node(String label, String detail, List<Node> children) {}
}
