package org.sbop.formats.result;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Cell;
import org.sbop.api.model.Span;
import org.sbop.api.model.Time;
import org.sbop.formats.text.Cells;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.InvalidValue;
import org.sbop.formats.value.Moment;
import org.sbop.formats.value.Numbers;
import org.sbop.formats.value.TimeFormat;
import org.sbop.formats.value.ValueType;

/** One JSON object of a result. A faulty member is reported and reads as a harmless value; unknown ones are passed over. */
final class ResultObject {
    private final Cell.Fields fields;
    private final TimeFormat timeline;
    private final Faults faults;

    ResultObject(Cell.Fields fields, TimeFormat timeline, Faults faults) {
        this.fields = fields;
        this.timeline = timeline;
        this.faults = faults;
    }

    boolean has(String key) {
        return cell(key) != null;
    }

    void reject(String problem, String remedy) {
        faults.add(fields.place(), problem, remedy);
    }

    String text(String key) {
        return required(key, ResultObject::verbatim, "");
    }

    String text(String key, String otherwise) {
        return optional(key, ResultObject::verbatim, otherwise);
    }

    List<String> texts(String key) {
        return optional(
                key, cell -> items(cell).stream().map(ResultObject::verbatim).toList(), List.of());
    }

    int count(String key) {
        return required(key, ValueType.COUNT.parser(), 0);
    }

    long integer(String key) {
        return required(
                key,
                cell -> {
                    try {
                        return Long.parseLong(ValueType.single(cell));
                    } catch (NumberFormatException e) {
                        throw new InvalidValue("is not a whole number", "Correct it.");
                    }
                },
                0L);
    }

    double number(String key, double otherwise) {
        return optional(key, cell -> Numbers.signed(ValueType.single(cell)), otherwise);
    }

    /** An object of numbers, without those that are null. */
    Map<String, Double> numbers(String key) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        object(key)
                .ifPresent(map -> map.fields.fields().stream()
                        .map(Cell.Field::name)
                        .filter(map::has)
                        .forEach(name -> numbers.put(name, map.number(name, 0))));
        return numbers;
    }

    int time(String key) {
        return required(key, this::parseTime, 0);
    }

    int timeOrNone(String key) {
        return optional(key, this::parseTime, Time.NONE);
    }

    Span span(String key) {
        return required(
                key,
                cell -> {
                    List<Cell> edges = items(cell);
                    if (edges.size() != 2) {
                        throw new InvalidValue("is not a pair of times", "Write it as [from, to].");
                    }
                    return new Span(parseEdge(edges.get(0)), parseEdge(edges.get(1)));
                },
                new Span(0, 0));
    }

    Optional<ResultObject> object(String key) {
        return optional(key, cell -> Optional.of(child(cell)), Optional.empty());
    }

    List<ResultObject> objects(String key) {
        return optional(key, cell -> items(cell).stream().map(this::child).toList(), List.of());
    }

    <T> T required(String key, Function<Cell, T> parser, T harmless) {
        if (!has(key)) {
            reject("'" + key + "' is missing here.", "Add it.");
        }
        return optional(key, parser, harmless);
    }

    <T> T optional(String key, Function<Cell, T> parser, T otherwise) {
        Cell cell = cell(key);
        try {
            return cell == null ? otherwise : parser.apply(cell);
        } catch (InvalidValue e) {
            String value = cell instanceof Cell.Text text ? Faults.quote(text.text()) + " in " : "";
            faults.add(
                    Objects.requireNonNull(cell).place(),
                    value + Faults.quote(key) + " " + e.problem() + ".",
                    e.remedy());
            return otherwise;
        }
    }

    private @Nullable Cell cell(String key) {
        Cell found = null;
        for (Cell.Field field : fields.fields()) {
            if (field.name().equals(key)) {
                if (found != null) {
                    faults.add(field.place(), Faults.quote(key) + " is given twice.", "Keep one of the two.");
                }
                found = field.value();
            }
        }
        return found == null || Cells.isBlank(found) ? null : found;
    }

    private int parseTime(Cell cell) {
        return timeline.parse(ValueType.single(cell));
    }

    private int parseEdge(Cell cell) {
        return timeline.periods() ? parseTime(cell) : timeline.clamped(Moment.parse(ValueType.single(cell)));
    }

    private ResultObject child(Cell cell) {
        if (cell instanceof Cell.Fields object) {
            return new ResultObject(object, timeline, faults);
        }
        throw new InvalidValue("has " + Cells.describe(cell) + " where an object belongs", "Write it as {...}.");
    }

    private static List<Cell> items(Cell cell) {
        if (cell instanceof Cell.Items items) {
            return items.cells();
        }
        throw new InvalidValue("is not a list", "Write it as [...].");
    }

    private static String verbatim(Cell cell) {
        return cell instanceof Cell.Text text ? text.text() : ValueType.single(cell);
    }
}
