package org.sbop.formats.value;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sbop.api.io.Cell;
import org.sbop.api.model.Crew;
import org.sbop.formats.text.Cells;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.InvalidValue;
import org.sbop.formats.text.Words;

/** Reads lists and maps, given as such or typed as text: {@code housing, shafts} and {@code fit: 2, crane: 1}. */
public final class Lists {
    /** In a crew, the skill of units that are listed without one. */
    public static final String ANY_SKILL = "";

    private Lists() {}

    static String name(String written) {
        String text = Words.tidy(written);
        if (text.isEmpty()) {
            throw new InvalidValue("has an empty name", "Fill it in, or take it out.");
        }
        for (int index = 0; index < text.length(); index++) {
            if (Character.isISOControl(text.charAt(index))) {
                throw new InvalidValue("has a line break or control character in a name", "Keep a name on one line.");
            }
        }
        return text;
    }

    public static List<String> names(Cell cell) {
        if (cell instanceof Cell.Text text) {
            return TypedText.split(text.text(), false).stream()
                    .map(TypedText::unquoted)
                    .map(Lists::name)
                    .toList();
        }
        if (!(cell instanceof Cell.Items items)) {
            throw notNames();
        }
        List<String> names = new ArrayList<>(items.cells().size());
        for (Cell item : items.cells()) {
            if (!(item instanceof Cell.Text text)) {
                throw notNames();
            }
            names.add(name(text.text()));
        }
        return names;
    }

    /** Name to number; a name without a number has 1. */
    static <T> Map<String, T> numbers(Cell cell, Function<String, T> parser) {
        Map<String, T> numbers = new LinkedHashMap<>();
        for (Cell.Field entry : entries(cell)) {
            String name = name(entry.name());
            if (!(entry.value() instanceof Cell.Text value)) {
                throw new InvalidValue(
                        "gives " + Faults.quote(name) + " " + Cells.describe(entry.value()), "Give it a number.");
            }
            T number;
            try {
                number =
                        parser.apply(value.text().isBlank() ? "1" : value.text().strip());
            } catch (InvalidValue e) {
                throw badValue(name, value, e);
            }
            if (numbers.put(name, number) != null) {
                throw new InvalidValue("has " + Faults.quote(name) + " twice", "Name it once, with its number.");
            }
        }
        return numbers;
    }

    public static InvalidValue badValue(String name, Cell.Text value, InvalidValue cause) {
        return new InvalidValue(
                "gives " + Faults.quote(name) + " the value " + Faults.quote(value.text()) + ", which "
                        + cause.problem(),
                cause.remedy());
    }

    /** A unit without a skill belongs to the skill before it, or else to {@link #ANY_SKILL}. */
    static Crew crew(Cell cell) {
        Map<String, List<String>> bySkill = new LinkedHashMap<>();
        String skill = ANY_SKILL;
        for (Cell.Field entry : entries(cell)) {
            boolean bare = Cells.isBlank(entry.value());
            skill = bare ? skill : name(entry.name());
            bySkill.computeIfAbsent(skill, key -> new ArrayList<>())
                    .addAll(bare ? List.of(name(entry.name())) : names(entry.value()));
        }
        return new Crew(bySkill);
    }

    public static List<Cell.Field> entries(Cell cell) {
        if (cell instanceof Cell.Text text) {
            return TypedText.split(text.text(), true).stream()
                    .map(part -> TypedText.entry(part, text.place(), text.kind()))
                    .toList();
        }
        if (cell instanceof Cell.Fields map) {
            // Without a space after the colon, YAML takes "fit:2" for a key.
            return map.fields().stream()
                    .map(field -> Cells.isBlank(field.value())
                            ? TypedText.entry(field.name(), field.place(), Cell.Kind.TEXT)
                            : field)
                    .toList();
        }
        List<Cell.Field> entries = new ArrayList<>();
        for (Cell item : ((Cell.Items) cell).cells()) {
            if (item instanceof Cell.Items || item instanceof Cell.Sheet) {
                throw new InvalidValue("has a list within a list", "Remove the inner brackets.");
            }
            entries.addAll(
                    item instanceof Cell.Text text
                            ? List.of(TypedText.entry(text.text(), item.place(), text.kind()))
                            : entries(item));
        }
        return entries;
    }

    private static InvalidValue notNames() {
        return new InvalidValue("is not a list of names", "Write it like [housing, shafts].");
    }
}
