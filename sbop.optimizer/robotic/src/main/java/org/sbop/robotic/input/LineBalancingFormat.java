package org.sbop.robotic.input;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.io.ScenarioFormat;
import org.sbop.api.io.Source;
import org.sbop.api.io.Tables;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Scenario;

/**
 * Scholl's precedence graphs for line balancing: the number of tasks, their times, and {@code before,after} pairs up to
 * {@code -1,-1} or the end. They do not give the number of stations.
 */
@Component(property = "name=line-balancing")
public final class LineBalancingFormat implements ScenarioFormat {
    private static final String LAYOUT =
            "Such a file gives the number of tasks, a line for each task's time, and then a line 'before,after' for each pair.";

    /** As DOS editors marked it. */
    private static final char END_OF_FILE = 0x1A;

    @Override
    public List<String> endings() {
        return List.of(".in2");
    }

    @Override
    public Tables read(Source source) throws IOException {
        Deque<Cell.Text> lines = lines(source);
        Place file = new Place(source.name(), 0, 0);
        Cell.Text head = next(lines, file, "the number of tasks");
        int count = whole(head, head.text(), "a number of tasks", 1, 1_000_000);
        List<Cell.Text> times = new ArrayList<>();
        List<List<Cell>> before = new ArrayList<>();
        for (int task = 1; task <= count; task++) {
            Cell.Text time = next(lines, file, "the time of task " + task);
            whole(time, time.text(), "a time for task " + task, 0, PlantReader.LONGEST);
            times.add(time);
            before.add(new ArrayList<>());
        }
        // Remarks may follow the pairs even where the closing -1,-1 is missing.
        for (Cell.Text line : lines) {
            if (line.text().matches("-1\\b.*|.*\\p{L}{2}.*|\\D*")) {
                break;
            }
            String[] pair = line.text().split(",", -1);
            if (pair.length != 2) {
                throw new BadInputException(
                        line.place().toString(), "'" + line.text() + "' is not a pair of tasks.", LAYOUT);
            }
            int earlier = whole(line, pair[0], "a task", 1, count);
            before.get(whole(line, pair[1], "a task", 1, count) - 1)
                    .add(new Cell.Text(String.valueOf(earlier), line.place()));
        }
        List<Cell> operations = new ArrayList<>();
        for (int task = 0; task < count; task++) {
            Place at = times.get(task).place();
            operations.add(new Cell.Fields(
                    List.of(
                            new Cell.Field("id", new Cell.Text(String.valueOf(task + 1), at), at),
                            new Cell.Field("seconds", times.get(task), at),
                            new Cell.Field("after", new Cell.Items(before.get(task), at), at)),
                    at));
        }
        List<Cell.Field> content = List.of(
                new Cell.Field("kind", new Cell.Text(LineSchema.KIND, file), file),
                new Cell.Field("operations", new Cell.Items(operations, file), file));
        return new Tables(new Cell.Fields(content, file), Scenario.Origin.HALL);
    }

    private static Deque<Cell.Text> lines(Source source) throws IOException {
        String text = new String(source.bytes(), StandardCharsets.ISO_8859_1).replaceFirst("^\u00EF\u00BB\u00BF", "");
        Deque<Cell.Text> lines = new ArrayDeque<>();
        int number = 0;
        for (String line : text.replace(END_OF_FILE, ' ').lines().toList()) {
            number++;
            if (!line.isBlank()) {
                lines.add(new Cell.Text(line.strip(), new Place(source.name(), number, 0), Cell.Kind.NUMBER));
            }
        }
        return lines;
    }

    private static Cell.Text next(Deque<Cell.Text> lines, Place file, String what) {
        if (lines.isEmpty()) {
            throw new BadInputException(file.toString(), "The file ends before " + what + ".", LAYOUT);
        }
        return lines.remove();
    }

    private static int whole(Cell.Text line, String text, String what, int least, int most) {
        String digits = text.strip();
        int number = digits.matches("\\d{1,9}") ? Integer.parseInt(digits) : -1;
        if (number < least || number > most) {
            String shown = digits.substring(0, Math.min(40, digits.length())).replaceAll("\\p{Cc}", "?");
            throw new BadInputException(
                    line.place().toString(),
                    "'" + shown + "' is not " + what + " from " + least + " to " + most + ".",
                    LAYOUT);
        }
        return number;
    }
}
