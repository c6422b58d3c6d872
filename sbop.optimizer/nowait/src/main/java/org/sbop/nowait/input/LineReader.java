package org.sbop.nowait.input;

import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sbop.api.design.Input;
import org.sbop.nowait.line.Line;
import org.sbop.nowait.line.StageChoices;

/** Gives a line's tables their meaning, and rejects what is wrong or plainly impossible. */
public final class LineReader {
    private static final int MOST_PRODUCTS = 5_000;

    /** Up to here, the sum of all periods is exact as a JSON number. */
    private static final int MOST_DAYS = 1_000;

    private record Work(String operation, int seconds, boolean optional) {}

    private final Input input;
    private final StageReader stages;
    private final Map<String, Input.Row> operationRows;

    private LineReader(Input input) {
        this.input = input;
        stages = new StageReader(input);
        operationRows = byId(input.rows("operations"));
    }

    public static Line read(Input input) {
        return new LineReader(input).line();
    }

    static Map<String, Input.Row> byId(List<Input.Row> rows) {
        Map<String, Input.Row> named = new LinkedHashMap<>();
        for (Input.Row row : rows) {
            Input.Row first = named.putIfAbsent(row.text("id"), row);
            if (first != null) {
                row.reject("id", "is taken by the row at " + first.place(), "Give each row its own name.");
            }
        }
        return named;
    }

    private Line line() {
        List<Line.Stage> allStages = stages.stages();
        int[][] transport = stages.transport();
        Map<String, Input.Row> variantRows = byId(input.rows("variants"));
        Map<String, List<Work>> sequences = sequences(variantRows);
        sequences.keySet().removeIf(name -> quantity(variantRows, name) == 0);
        Set<String> needed = sequences.values().stream()
                .flatMap(List::stream)
                .map(Work::operation)
                .collect(Collectors.toSet());
        List<Line.Operation> operations = new ArrayList<>();
        operationRows.forEach((name, row) -> {
            Line.Operation operation = operation(row);
            if (needed.contains(name)) {
                requireRoom(row, operation, allStages);
                operations.add(operation);
            }
        });
        long products = variantRows.keySet().stream()
                .mapToLong(name -> quantity(variantRows, name))
                .sum();
        if (products < 1 || products > MOST_PRODUCTS) {
            input.reject(
                    "The variants' quantities add up to " + products + " products.",
                    "Order 1 to " + MOST_PRODUCTS + " products in the table variants.");
        }
        input.stopIfRejected();

        List<String> names = operations.stream().map(Line.Operation::name).toList();
        List<Line.Variant> variants = new ArrayList<>();
        sequences.forEach((name, sequence) -> variants.add(new Line.Variant(
                name,
                quantity(variantRows, name),
                sequence.stream()
                        .map(work -> new Line.Step(names.indexOf(work.operation()), work.seconds()))
                        .toList())));
        Line line =
                new Line(input.settings().text("routes").equals("fixed"), allStages, operations, variants, transport);
        if (line.horizon() > Duration.ofDays(MOST_DAYS).toSeconds()) {
            input.reject(
                    "One product at a time, after the last downtime, would take more than " + MOST_DAYS + " days.",
                    "Plan a shorter period, and check the units: a bare number is hours, so write 45s or 3m.");
        }
        new StageChoices(line).narrow().ifPresent(cause -> input.reject(cause, StageChoices.remedy(line)));
        input.stopIfRejected();
        return line;
    }

    private static int quantity(Map<String, Input.Row> variantRows, String name) {
        return Objects.requireNonNull(variantRows.get(name)).whole("quantity", 1);
    }

    private Line.Operation operation(Input.Row row) {
        long usual = StageReader.space(row, "feeder", row.amount("feeder", 0));
        Map<Integer, Long> space = new TreeMap<>();
        if (row.names("stages").isEmpty()) {
            IntStream.range(0, stages.count()).forEach(stage -> space.put(stage, usual));
        }
        row.names("stages").forEach(name -> space.put(stages.find(row, "stages", name), usual));
        space.remove(-1);
        Map<String, Double> special = row.numbers("feeder_at");
        special.forEach((name, amount) -> {
            int stage = stages.find(row, "feeder_at", name);
            if (stage >= 0 && space.replace(stage, StageReader.space(row, "feeder_at", amount)) == null) {
                row.reject(
                        "feeder_at",
                        "names stage '" + name + "', which is not able to do the operation",
                        "Add the stage to the column stages, or remove it here.");
            }
        });
        if (!special.isEmpty() && !row.has("feeder") && special.size() < space.size()) {
            row.reject(
                    "feeder_at",
                    "leaves out stages that are able to do the operation",
                    "Name them too, or give their space in the column feeder.");
        }
        return new Line.Operation(row.text("id"), row.has("feeder") || !special.isEmpty(), space);
    }

    private static void requireRoom(Input.Row row, Line.Operation operation, List<Line.Stage> stages) {
        List<String> tooSmall = new ArrayList<>();
        operation.space().forEach((stage, space) -> {
            Line.Stage at = stages.get(stage);
            if (space > at.room()) {
                tooSmall.add(Line.spaceText(space) + " at '" + at.name() + "', which has " + Line.spaceText(at.room()));
            }
        });
        if (!tooSmall.isEmpty() && tooSmall.size() == operation.space().size()) {
            row.reject(
                    row.has("feeder") ? "feeder" : "feeder_at",
                    "fits nowhere: the feeder of '" + operation.name() + "' takes " + String.join(", and ", tooSmall),
                    "Give one of these stages more space, or let another stage do the operation.");
        }
    }

    /** By variant, its product's steps with its own options among them. */
    private Map<String, List<Work>> sequences(Map<String, Input.Row> variantRows) {
        Set<String> ordered =
                variantRows.values().stream().map(row -> row.text("product")).collect(Collectors.toSet());
        Map<String, List<Work>> products = new LinkedHashMap<>();
        for (Input.Row row : input.rows("steps")) {
            String product = row.text("product");
            if (!products.containsKey(product) && !ordered.contains(product)) {
                row.reject("product", "has no variant", "Add a row to the table variants; its quantity may be 0.");
            }
            List<Work> sequence = products.computeIfAbsent(product, name -> new ArrayList<>());
            sequence.add(work(row, sequence, false));
        }
        Map<String, List<Work>> sequences = new LinkedHashMap<>();
        variantRows.forEach((name, row) -> {
            if (!products.containsKey(row.text("product"))) {
                row.unknown("product", row.text("product"), "product", products.keySet());
            }
            sequences.put(name, new ArrayList<>(products.getOrDefault(row.text("product"), List.of())));
        });
        for (Input.Row row : input.rows("options")) {
            List<Work> sequence = sequences.get(row.text("variant"));
            if (sequence == null) {
                row.unknown("variant", row.text("variant"), "variant", sequences.keySet());
            } else if (!sequence.isEmpty()) {
                sequence.add(position(row, sequence), work(row, sequence, true));
            }
        }
        return sequences;
    }

    /** Options that follow the same operation keep the order of their rows. */
    private static int position(Input.Row option, List<Work> sequence) {
        List<String> names = sequence.stream().map(Work::operation).toList();
        int position = option.has("after") ? names.indexOf(option.text("after")) + 1 : names.size();
        if (position == 0) {
            option.unknown("after", option.text("after"), "step or earlier option", names);
        } else if (!sequence.get(position - 1).optional()) {
            while (position < sequence.size() && sequence.get(position).optional()) {
                position++;
            }
        }
        return position;
    }

    private Work work(Input.Row row, List<Work> sequence, boolean optional) {
        String name = row.text("operation");
        Input.Row operation = operationRows.get(name);
        int seconds = row.whole("time", operation == null ? 0 : operation.whole("time", 0));
        if (operation == null) {
            row.unknown("operation", name, "operation", operationRows.keySet());
        } else if (seconds == 0) {
            row.reject("operation", "has no time", "Give at least 1s, here or in the table operations.");
        }
        if (sequence.stream().anyMatch(work -> work.operation().equals(name))) {
            row.reject("operation", "is in this product's sequence already", "Give the second one a name of its own.");
        }
        return new Work(name, seconds, optional);
    }
}
