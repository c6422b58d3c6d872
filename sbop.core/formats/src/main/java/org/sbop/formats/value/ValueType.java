package org.sbop.formats.value;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.model.Crew;
import org.sbop.api.model.Schema;
import org.sbop.api.model.Variation;
import org.sbop.formats.text.Cells;
import org.sbop.formats.text.InvalidValue;
import org.sbop.formats.text.Words;

/** What a column holds: how it is read, and how it is written again. */
public record ValueType<T>(
        Schema.Type id, Function<Cell, T> parser, BiFunction<T, Place, Cell> writer, List<String> choices) {
    public static final ValueType<String> TEXT = scalar(Schema.Type.TEXT, text -> text, Cell.Text::new);
    public static final ValueType<String> NAME = scalar(Schema.Type.NAME, Lists::name, Cell.Text::new);
    public static final ValueType<List<String>> NAMES = of(Schema.Type.NAMES, Lists::names, PlainCells::names);
    public static final ValueType<Integer> COUNT = scalar(Schema.Type.COUNT, Numbers::count, PlainCells::number);
    public static final ValueType<Double> AMOUNT = scalar(Schema.Type.AMOUNT, Numbers::amount, PlainCells::number);
    public static final ValueType<Double> LEVEL = scalar(Schema.Type.LEVEL, Numbers::level, PlainCells::number);
    public static final ValueType<Boolean> FLAG = scalar(Schema.Type.FLAG, Words::flag, PlainCells::truth);
    public static final ValueType<Integer> DURATION =
            scalar(Schema.Type.DURATION, Durations::parse, PlainCells::duration);
    static final ValueType<Double> FINE_DURATION =
            scalar(Schema.Type.DURATION, Durations::parseFinely, PlainCells::fineDuration);
    public static final ValueType<Integer> TIME_OF_DAY =
            scalar(Schema.Type.TIME_OF_DAY, Durations::timeOfDay, PlainCells::timeOfDay);
    public static final ValueType<Moment> MOMENT = scalar(Schema.Type.MOMENT, Moment::parse, PlainCells::moment);
    public static final ValueType<ZoneId> ZONE =
            scalar(Schema.Type.ZONE, Words::zone, (zone, place) -> new Cell.Text(zone.getId(), place));
    public static final ValueType<Variation> VARIATION =
            scalar(Schema.Type.VARIATION, Variations::parse, PlainCells::variation);
    public static final ValueType<Days> DAYS =
            of(Schema.Type.DAYS, cell -> Days.parse(Lists.names(cell)), PlainCells::days);
    public static final ValueType<Map<String, Integer>> COUNTS =
            of(Schema.Type.COUNTS, cell -> Lists.numbers(cell, Numbers::count), PlainCells::numbers);
    static final ValueType<Map<String, Double>> AMOUNTS =
            of(Schema.Type.AMOUNTS, cell -> Lists.numbers(cell, Numbers::amount), PlainCells::numbers);
    public static final ValueType<Map<String, Double>> LEVELS =
            of(Schema.Type.LEVELS, cell -> Lists.numbers(cell, Numbers::level), PlainCells::numbers);
    public static final ValueType<Crew> CREW = of(Schema.Type.CREW, Lists::crew, PlainCells::crew);

    public static ValueType<?> of(Schema.Column column) {
        return Stream.<ValueType<?>>of(
                        TEXT,
                        NAME,
                        NAMES,
                        COUNT,
                        AMOUNT,
                        LEVEL,
                        FLAG,
                        FINE_DURATION,
                        TIME_OF_DAY,
                        MOMENT,
                        ZONE,
                        VARIATION,
                        DAYS,
                        COUNTS,
                        AMOUNTS,
                        LEVELS,
                        CREW,
                        choice(column.choices()))
                .filter(type -> type.id == column.type())
                .findFirst()
                .orElseThrow();
    }

    public static <E extends Enum<E>> ValueType<E> choice(Class<E> type) {
        return new ValueType<>(
                Schema.Type.CHOICE,
                cell -> Words.choice(single(cell), type),
                (constant, place) -> new Cell.Text(Words.of(constant), place),
                Arrays.stream(type.getEnumConstants()).map(Words::of).toList());
    }

    public static ValueType<String> choice(List<String> choices) {
        return new ValueType<>(
                Schema.Type.CHOICE, cell -> Words.choice(single(cell), choices), Cell.Text::new, choices);
    }

    private static <T> ValueType<T> scalar(
            Schema.Type id, Function<String, T> parser, BiFunction<T, Place, Cell> writer) {
        return of(id, cell -> parser.apply(single(cell)), writer);
    }

    private static <T> ValueType<T> of(Schema.Type id, Function<Cell, T> parser, BiFunction<T, Place, Cell> writer) {
        return new ValueType<>(id, parser, writer, List.of());
    }

    public static String single(Cell cell) {
        if (cell instanceof Cell.Text text) {
            return Words.tidy(text.text());
        }
        throw new InvalidValue("is " + Cells.describe(cell), "Give a single value.");
    }

    /** Whether it holds names, among which {@code null} is one like any other. */
    public boolean named() {
        return switch (id) {
            case TEXT, NAME, NAMES, COUNTS, AMOUNTS, LEVELS -> true;
            default -> false;
        };
    }
}
