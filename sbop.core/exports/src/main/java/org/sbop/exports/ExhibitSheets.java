package org.sbop.exports;

import java.util.Comparator;
import java.util.List;
import org.sbop.api.design.Exhibit;

/** A study's exhibits as tables; a chart becomes the numbers behind it. */
final class ExhibitSheets {
    private ExhibitSheets() {}

    static List<Sheet> of(List<Exhibit> exhibits) {
        return exhibits.stream().map(ExhibitSheets::of).toList();
    }

    /** The one that stands for all in a single CSV file: the largest table of the summary, or else of all. */
    static Sheet main(List<Exhibit> exhibits) {
        return of(exhibits.stream()
                .filter(Exhibit.Grid.class::isInstance)
                .map(Exhibit.Grid.class::cast)
                .max(Comparator.comparing(Exhibit.Grid::brief)
                        .thenComparingInt(
                                grid -> grid.rows().size() * grid.columns().size()))
                .map(Exhibit.class::cast)
                .orElseGet(() -> exhibits.get(0)));
    }

    private static Sheet of(Exhibit exhibit) {
        String title = exhibit.title();
        if (exhibit instanceof Exhibit.Grid grid) {
            return new Sheet(title, title, grid.columns(), grid.rows());
        }
        if (exhibit instanceof Exhibit.Facts facts) {
            Sheet sheet = Sheet.of(title, title, "Figure", "Value");
            sheet.add("Answer", facts.sentence());
            facts.figures().values().forEach(sheet::add);
            return sheet;
        }
        if (exhibit instanceof Exhibit.Lanes chart) {
            Sheet sheet = Sheet.of(
                    title, title, "Lane", "Label", "Group", "From in " + chart.unit(), "To in " + chart.unit());
            chart.lanes()
                    .forEach(lane -> lane.bars()
                            .forEach(bar -> sheet.add(lane.name(), bar.label(), bar.group(), bar.from(), bar.to())));
            chart.marks().forEach((label, at) -> sheet.add("", label, "", at, at));
            return sheet;
        }
        if (exhibit instanceof Exhibit.Plot plot) {
            Sheet sheet = Sheet.of(title, title, "Series", plot.across(), plot.up(), "Label");
            plot.series()
                    .forEach(series -> series.points()
                            .forEach(point -> sheet.add(series.name(), point.x(), point.y(), point.label())));
            return sheet;
        }
        Sheet sheet = Sheet.of(title, title, "Tree", "Level", "Parent", "Node", "Detail");
        ((Exhibit.Trees) exhibit).roots().forEach(root -> addTree(sheet, root.label(), 0, "", root));
        return sheet;
    }

    private static void addTree(Sheet sheet, String tree, int level, String parent, Exhibit.Node node) {
        sheet.add(tree, level, parent, node.label(), node.detail());
        node.children().forEach(child -> addTree(sheet, tree, level + 1, node.label(), child));
    }
}
