package org.sbop.nowait.input;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.io.ScenarioFormat;
import org.sbop.api.io.Source;
import org.sbop.api.io.Tables;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Scenario;

/** Flow shops as the OR-Library lists them: the numbers of jobs and machines, then each job's machines and times. */
@Component(property = "name=flow-shop")
public final class FlowShopFormat implements ScenarioFormat {
    private static final String LAYOUT =
            "A flow shop gives the numbers of jobs and machines, and then a line for each job with a pair 'machine time' for each machine.";
    private static final int HEAD_BYTES = 400;

    @Override
    public List<String> endings() {
        return List.of(".txt");
    }

    /** Takes a file whose first line is two numbers, and whose second begins with two. */
    @Override
    public boolean accepts(Source source) {
        try {
            if (!ScenarioFormat.super.accepts(source)) {
                return false;
            }
            byte[] bytes = source.bytes();
            String head = text(Arrays.copyOf(bytes, Math.min(bytes.length, HEAD_BYTES)));
            return head.matches("(?s)\\s*\\d+\\h+\\d+\\h*\\R\\s*\\d+\\h+\\d.*");
        } catch (IOException e) {
            return false;
        }
    }

    private static String text(byte[] bytes) {
        return new String(bytes, StandardCharsets.UTF_8).replace("\uFEFF", "");
    }

    @Override
    public Tables read(Source source) throws IOException {
        List<Cell.Text> lines = new ArrayList<>();
        List<String> all = text(source.bytes()).lines().toList();
        IntStream.range(0, all.size())
                .filter(index -> !all.get(index).isBlank())
                .forEach(index ->
                        lines.add(new Cell.Text(all.get(index).strip(), new Place(source.name(), index + 1, 0))));
        Place file = new Place(source.name(), 0, 0);
        Cell.Text head = lines.isEmpty() ? new Cell.Text("", file) : lines.get(0);
        int[] sizes = numbers(head, 2);
        if (lines.size() - 1 != sizes[0]) {
            throw fault(
                    head, "The file announces " + sizes[0] + " jobs, and has lines for " + (lines.size() - 1) + ".");
        }
        List<Cell> variants = new ArrayList<>();
        List<Cell> steps = new ArrayList<>();
        int firstMachine = 0;
        for (int job = 1; job <= sizes[0]; job++) {
            Cell.Text line = lines.get(job);
            int[] pairs = numbers(line, 2L * sizes[1]);
            firstMachine = job == 1 ? Math.min(1, pairs[0]) : firstMachine;
            for (int machine = 0; machine < sizes[1]; machine++) {
                if (pairs[2 * machine] != firstMachine + machine) {
                    throw fault(
                            line,
                            "Job " + job + " goes to machine " + pairs[2 * machine] + " where "
                                    + (firstMachine + machine) + " is next in the line.");
                }
                if (pairs[2 * machine + 1] > 0) {
                    steps.add(row(
                            line.place(),
                            "product",
                            "J" + job,
                            "operation",
                            "O" + (machine + 1),
                            "time",
                            pairs[2 * machine + 1] + "s"));
                }
            }
            variants.add(row(line.place(), "id", "J" + job, "product", "J" + job));
        }
        int machines = variants.isEmpty() ? 0 : sizes[1];
        List<Cell.Field> content = List.of(
                new Cell.Field("kind", new Cell.Text(LineSchema.KIND, file), file),
                new Cell.Field("routes", new Cell.Text("fixed", file), file),
                table("stages", file, rows(machines, machine -> row(head.place(), "id", "M" + machine))),
                table(
                        "operations",
                        file,
                        rows(machines, machine -> row(head.place(), "id", "O" + machine, "stages", "M" + machine))),
                table("steps", file, steps),
                table("variants", file, variants));
        boolean skips = steps.size() < (long) sizes[0] * machines;
        return new Tables(
                new Cell.Fields(content, file),
                Scenario.Origin.HALL,
                skips ? List.of("A job skips the machines on which its time is 0.") : List.of());
    }

    private static int[] numbers(Cell.Text line, long count) {
        String[] words = line.text().split("\\s+", -1);
        if (words.length != count) {
            throw fault(line, "The line has " + words.length + " numbers in place of " + count + ".");
        }
        Pattern number = Pattern.compile("\\d{1,9}");
        for (String word : words) {
            if (!number.matcher(word).matches()) {
                throw fault(
                        line,
                        "'" + word.substring(0, Math.min(20, word.length())).replaceAll("\\p{Cc}", "?")
                                + "' is not a whole number of up to nine digits.");
            }
        }
        return Arrays.stream(words).mapToInt(Integer::parseInt).toArray();
    }

    private static BadInputException fault(Cell.Text line, String problem) {
        return new BadInputException(line.place().toString(), problem, LAYOUT);
    }

    private static List<Cell> rows(int count, IntFunction<Cell> row) {
        return IntStream.rangeClosed(1, count).mapToObj(row).toList();
    }

    private static Cell.Field table(String name, Place place, List<Cell> rows) {
        return new Cell.Field(name, new Cell.Items(rows, place), place);
    }

    private static Cell row(Place place, String... namesAndValues) {
        List<Cell.Field> fields = new ArrayList<>();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fields.add(new Cell.Field(namesAndValues[i], new Cell.Text(namesAndValues[i + 1], place), place));
        }
        return new Cell.Fields(fields, place);
    }
}
