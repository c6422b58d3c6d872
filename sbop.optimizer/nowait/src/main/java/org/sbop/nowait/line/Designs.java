package org.sbop.nowait.line;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sbop.api.design.Data;
import org.sbop.api.design.Design;

/** Turns timetables into the designs that results store, and back. */
public final class Designs {
    private Designs() {}

    public static Design of(Line line, Timetable table) {
        List<List<Line.Operation>> assignment = table.assignment(line);
        List<Data> stages = new ArrayList<>();
        long feeders = 0;
        for (int stage = 0; stage < assignment.size(); stage++) {
            List<Line.Operation> operations = assignment.get(stage);
            List<String> fed = operations.stream()
                    .filter(Line.Operation::fed)
                    .map(Line.Operation::name)
                    .toList();
            feeders += fed.size();
            stages.add(Data.EMPTY
                    .with("id", line.stages.get(stage).name())
                    .with(
                            "operations",
                            operations.stream().map(Line.Operation::name).toList())
                    .with("feeders", fed));
        }
        List<String> names = table.names(line);
        List<Data> products = new ArrayList<>();
        for (Timetable.Passage passage : table.passages()) {
            products.add(Data.EMPTY
                    .with("id", names.get(products.size()))
                    .with("variant", line.variants.get(passage.variant()).name())
                    .with(
                            "visits",
                            passage.visits().stream()
                                    .map(visit -> visit(line, passage, visit))
                                    .toList()));
        }
        Map<String, Double> kpis = new LinkedHashMap<>();
        kpis.put("makespan", (double) table.makespan());
        kpis.put("period_sum", (double) table.periodSum());
        kpis.put("products", (double) products.size());
        kpis.put("feeders", (double) feeders);
        kpis.put("waiting", (double) table.waiting(line));
        return new Design(kpis, Data.EMPTY.with("stages", stages).with("products", products));
    }

    private static Data visit(Line line, Timetable.Passage passage, Timetable.Visit visit) {
        Map<String, Object> values = new LinkedHashMap<>();
        values.put("stage", line.stages.get(visit.stage()).name());
        values.put("machine", visit.machine() + 1);
        values.put("start", visit.start());
        values.put("end", visit.end());
        values.put("operations", passage.operations(line, visit));
        return new Data(values);
    }

    /** The design must be a verified one. */
    public static Timetable timetable(Line line, Design design) {
        List<String> stages = line.stages.stream().map(Line.Stage::name).toList();
        List<String> variants = line.variants.stream().map(Line.Variant::name).toList();
        List<Timetable.Passage> passages = new ArrayList<>();
        for (Data product : design.content().objects("products")) {
            List<Timetable.Visit> visits = new ArrayList<>();
            int step = 0;
            for (Data visit : product.objects("visits")) {
                int first = step;
                step += visit.texts("operations").size();
                visits.add(new Timetable.Visit(
                        stages.indexOf(visit.text("stage")),
                        visit.whole("machine") - 1,
                        visit.whole("start"),
                        visit.whole("end"),
                        first,
                        step));
            }
            passages.add(new Timetable.Passage(variants.indexOf(product.text("variant")), visits));
        }
        return new Timetable(passages);
    }
}
