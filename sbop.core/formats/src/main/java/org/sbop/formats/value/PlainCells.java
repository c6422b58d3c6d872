package org.sbop.formats.value;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Time;
import org.sbop.api.model.Variation;
import org.sbop.formats.text.Words;

/** Turns parsed values into cells that mean the same to every reader. */
public final class PlainCells {
    private PlainCells() {}

    public static Cell.Text number(Number number, Place place) {
        String text = number instanceof Integer
                ? number.toString()
                : BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString();
        return new Cell.Text(text, place, Cell.Kind.NUMBER);
    }

    static Cell truth(Boolean truth, Place place) {
        return new Cell.Text(truth.toString(), place, Cell.Kind.TRUTH);
    }

    static Cell duration(Integer seconds, Place place) {
        String text = part(seconds / Time.HOUR, "h") + part(seconds / 60 % 60, "m") + part(seconds % 60, "s");
        return new Cell.Text(text.isEmpty() ? "0h" : text, place);
    }

    static Cell fineDuration(Double seconds, Place place) {
        if (seconds == Math.rint(seconds)) {
            return duration(seconds.intValue(), place);
        }
        return new Cell.Text(number(seconds, place).typed() + "s", place);
    }

    private static String part(int amount, String unit) {
        return amount == 0 ? "" : amount + unit;
    }

    static Cell timeOfDay(Integer seconds, Place place) {
        return new Cell.Text(
                seconds == Time.DAY ? "24:00" : LocalTime.ofSecondOfDay(seconds).toString(), place, Cell.Kind.TIME);
    }

    static Cell moment(Moment moment, Place place) {
        LocalDateTime clock = moment.wallClock();
        if (moment.offset() != null) {
            return new Cell.Text(clock.toString() + moment.offset(), place);
        }
        return new Cell.Text(
                clock.toLocalDate() + (moment.wholeDay() ? "" : " " + clock.toLocalTime()), place, Cell.Kind.DATE);
    }

    static Cell days(Days days, Place place) {
        if (days.date() != null) {
            return new Cell.Text(days.date().toString(), place, Cell.Kind.DATE);
        }
        List<DayOfWeek> sorted = days.weekdays().stream().sorted().toList();
        List<String> names = sorted.stream()
                .map(day -> day.name().charAt(0) + Words.of(day).substring(1, 3))
                .toList();
        int last = sorted.size() - 1;
        boolean range = last > 1 && sorted.get(0).plus(last) == sorted.get(last);
        return new Cell.Text(range ? names.get(0) + "-" + names.get(last) : String.join(", ", names), place);
    }

    static Cell variation(Variation variation, Place place) {
        String parameters = variation.parameters().stream()
                .map(value -> number(value, place).text())
                .collect(Collectors.joining(", "));
        return new Cell.Text(Words.of(variation.shape()) + (parameters.isEmpty() ? "" : "(" + parameters + ")"), place);
    }

    static Cell names(List<String> names, Place place) {
        return new Cell.Items(
                names.stream().<Cell>map(name -> new Cell.Text(name, place)).toList(), place);
    }

    static Cell numbers(Map<String, ? extends Number> numbers, Place place) {
        return map(numbers, PlainCells::number, place);
    }

    /** Units without a skill come first, since later they would belong to the skill before them. */
    static Cell crew(Crew crew, Place place) {
        Map<String, List<String>> bySkill = new LinkedHashMap<>(crew.bySkill());
        bySkill.values().removeIf(List::isEmpty);
        List<String> free = bySkill.remove(Lists.ANY_SKILL);
        Cell skilled = map(bySkill, PlainCells::names, place);
        if (free == null) {
            return skilled;
        }
        List<Cell> cells = new ArrayList<>();
        free.forEach(unit -> cells.add(new Cell.Text(unit, place)));
        if (!bySkill.isEmpty()) {
            cells.add(skilled);
        }
        Cell list = new Cell.Items(cells, place);
        // In a list, a colon in a unit's name would be taken for the end of a skill.
        boolean colons = free.stream().anyMatch(unit -> unit.contains(":") || unit.startsWith("\""));
        return colons ? new Cell.Text(list.typed(), place) : list;
    }

    public static <T> Cell.Fields map(Map<String, ? extends T> values, BiFunction<T, Place, Cell> writer, Place place) {
        List<Cell.Field> fields = new ArrayList<>(values.size());
        values.forEach((name, value) -> fields.add(new Cell.Field(name, writer.apply(value, place), place)));
        return new Cell.Fields(fields, place);
    }
}
