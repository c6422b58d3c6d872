package org.sbop.robotic.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sbop.api.design.Input;
import org.sbop.robotic.line.Line;
import org.sbop.robotic.line.Operation;
import org.sbop.robotic.line.PartModel;
import org.sbop.robotic.support.Words;
import org.sbop.robotic.tools.ChangeRhythm;

/** Rejects what makes every design impossible, however many stations are built. */
final class FeasibilityCheck {
    private final Input input;
    private final Line line;
    private final OperationRows rows;

    /** A row that several models share is reported once. */
    private final Set<String> reported = new HashSet<>();

    FeasibilityCheck(Input input, Line line, OperationRows rows) {
        this.input = input;
        this.line = line;
        this.rows = rows;
    }

    void check() {
        for (int h = 0; h < line.models().size(); h++) {
            PartModel model = line.model(h);
            int[] order = model.order();
            if (order.length < model.size()) {
                circle(h, order);
                continue;
            }
            for (Operation operation : model.operations()) {
                tooLong(h, operation);
                tooWearing(h, operation);
            }
            outOfOrder(h, order);
        }
        if (line.wears() && !line.slots().isEmpty() && Collections.max(line.slots()) == 0) {
            input.settings()
                    .reject(
                            "change_time",
                            "does not fit into any break's time for changes, after the setup, so no tool could ever be changed",
                            "Shorten 'change_time' or 'change_setup', or lengthen 'change_window'.");
        }
    }

    private void circle(int h, int[] order) {
        PartModel model = line.model(h);
        BitSet sound = new BitSet();
        Arrays.stream(order).forEach(sound::set);
        List<Integer> walk = new ArrayList<>();
        int at = sound.nextClearBit(0);
        while (!walk.contains(at)) {
            walk.add(at);
            at = model.operation(at).after().stream()
                    .filter(before -> !sound.get(before))
                    .findFirst()
                    .orElseThrow();
        }
        String circle = Stream.concat(walk.subList(walk.indexOf(at), walk.size()).stream(), Stream.of(at))
                .map(i -> model.operation(i).id())
                .collect(Collectors.joining(" after "));
        reject(
                h,
                model.operation(at),
                "is part of a circular precedence: " + circle,
                "Take one of them out of an 'after'.");
    }

    private void tooLong(int h, Operation operation) {
        long handling = operation.stations().stream()
                .mapToLong(j -> line.station(j).handling())
                .min()
                .orElseThrow();
        PartModel model = line.model(h);
        if (operation.time() + handling > (long) model.acceptedCycle() * line.ticks()) {
            reject(
                    h,
                    operation,
                    "takes %s s with its station's handling, which is longer than the longest cycle of model '%s', %d s"
                            .formatted(
                                    Words.number(line.seconds(operation.time() + handling)),
                                    model.id(),
                                    model.acceptedCycle()),
                    "Split the operation, or " + slower(model));
        }
    }

    private void tooWearing(int h, Operation operation) {
        double life = operation.stations().stream()
                .mapToDouble(j -> line.station(j).life())
                .max()
                .orElseThrow();
        double wear = operation.spots() * line.parts(h, line.model(h).acceptedCycle());
        if (ChangeRhythm.lasts(life, wear) == 0) {
            reject(
                    h,
                    operation,
                    "alone welds %s spots between two breaks, even at the longest cycle of model '%s', so a tool with a life of %s cannot last from one break to the next"
                            .formatted(Words.number(wear), line.model(h).id(), Words.number(life)),
                    "Split the operation, raise 'tool_life', or " + slower(line.model(h)));
        }
    }

    private static String slower(PartModel model) {
        return model.capped()
                ? "raise 'max_cycle_seconds'."
                : "accept missing the demand by giving 'max_cycle_seconds'.";
    }

    private void outOfOrder(int h, int[] order) {
        PartModel model = line.model(h);
        int[] earliest = new int[order.length];
        for (int task : order) {
            Operation operation = model.operation(task);
            Optional<Integer> last = operation.after().stream().max(Comparator.comparingInt(i -> earliest[i]));
            int from = last.map(i -> earliest[i]).orElse(0);
            earliest[task] = operation.stations().nextSetBit(from);
            if (earliest[task] < 0) {
                reject(
                        h,
                        operation,
                        "can be done by no station: it comes after '%s', which is at %s at the earliest, and all its own stations lie before that"
                                .formatted(
                                        model.operation(last.orElseThrow()).id(),
                                        line.station(from).id()),
                        "Let a later station do it, or change the order of 'robots'.");
                return;
            }
        }
    }

    private void reject(int model, Operation operation, String problem, String remedy) {
        Input.Row row = rows.row(model, operation);
        if (reported.add(row.place() + operation.id())) {
            row.reject("id", problem, remedy);
        }
    }
}
