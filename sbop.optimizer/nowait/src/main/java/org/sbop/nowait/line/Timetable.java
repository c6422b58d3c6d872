package org.sbop.nowait.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** When and where every product is worked on; the products are in the order in which they enter the line. */
public record Timetable(List<Passage> passages) {
    /** A product on one machine, for its steps from {@code firstStep} up to {@code endStep}. */
    public record Visit(int stage, int machine, int start, int end, int firstStep, int endStep) {}

    /** One product's way along the line. */
    public record Passage(int variant, List<Visit> visits) {
        public int start() {
            return visits.get(0).start();
        }

        public int end() {
            return visits.get(visits.size() - 1).end();
        }

        /** When it gets to the stage of a visit. */
        public int arrival(Line line, int visit) {
            if (visit == 0) {
                return start();
            }
            Visit before = visits.get(visit - 1);
            return before.end()
                    + line.transport[before.stage()][visits.get(visit).stage()];
        }

        public List<Line.Step> steps(Line line, Visit visit) {
            return line.steps(variant).subList(visit.firstStep(), visit.endStep());
        }

        public List<String> operations(Line line, Visit visit) {
            return steps(line, visit).stream()
                    .map(step -> line.operations.get(step.operation()).name())
                    .toList();
        }

        public Route route(Line line) {
            int[] stages = new int[line.steps(variant).size()];
            visits.forEach(visit -> Arrays.fill(stages, visit.firstStep(), visit.endStep(), visit.stage()));
            return new Route(line, variant, stages);
        }
    }

    public Timetable {
        passages = passages.stream()
                .sorted(Comparator.comparingInt(Passage::start))
                .toList();
    }

    public Stream<Visit> visits() {
        return passages.stream().flatMap(passage -> passage.visits().stream());
    }

    public long makespan() {
        return passages.stream().mapToInt(Passage::end).max().orElse(0);
    }

    public long periodSum() {
        return visits().mapToLong(visit -> Criterion.periods(visit.start(), visit.end() - visit.start()))
                .sum();
    }

    /** The seconds that products spend in buffers. */
    public long waiting(Line line) {
        long seconds = 0;
        for (Passage passage : passages) {
            for (int visit = 1; visit < passage.visits().size(); visit++) {
                seconds += passage.visits().get(visit).start() - passage.arrival(line, visit);
            }
        }
        return seconds;
    }

    /** By stage, the operations that some product has there. */
    public List<List<Line.Operation>> assignment(Line line) {
        List<BitSet> done =
                Stream.generate(BitSet::new).limit(line.stages.size()).toList();
        for (Passage passage : passages) {
            for (Visit visit : passage.visits()) {
                passage.steps(line, visit)
                        .forEach(step -> done.get(visit.stage()).set(step.operation()));
            }
        }
        return done.stream()
                .map(set -> set.stream().mapToObj(line.operations::get).toList())
                .toList();
    }

    /** The products' names: the variant, with a number where there are several. */
    public List<String> names(Line line) {
        int[] built = new int[line.variants.size()];
        List<String> names = new ArrayList<>();
        for (Passage passage : passages) {
            Line.Variant variant = line.variants.get(passage.variant());
            names.add(variant.quantity() == 1 ? variant.name() : variant.name() + "#" + ++built[passage.variant()]);
        }
        return names;
    }
}
