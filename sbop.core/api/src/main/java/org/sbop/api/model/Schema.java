package org.sbop.api.model;

import java.util.List;

/**
 * The tables and columns of one kind of scenario. Readers, writers, templates and the JSON Schema all follow it.
 *
 * @param kind the value of the setting {@code kind}
 * @param settings the keys at the top of a file, of which a study leaves out those that every kind has: {@code sbop},
 *     {@code kind}, {@code name}, {@code date_order} and {@code decimal_mark}
 */
public record Schema(String kind, String description, List<Column> settings, List<Table> tables) {
    /** The kind of a scenario that names none. */
    public static final String HALL = "hall";

    /** What a column holds. No number is negative. */
    public enum Type {
        TEXT,
        NAME,
        /** A list of names. */
        NAMES,
        /** A whole number. */
        COUNT,
        AMOUNT,
        /** Above 0, and at most 1. */
        LEVEL,
        FLAG,
        /** One of the column's choices. */
        CHOICE,
        /** Written as {@code 4.5s} or {@code 3h20m}; a bare number is hours. A study gets it to the millisecond. */
        DURATION,
        TIME_OF_DAY,
        /** A date, or a date and time. */
        MOMENT,
        ZONE,
        /** Days of the week, or one date. */
        DAYS,
        VARIATION,
        /** Names, each with a whole number. */
        COUNTS,
        /** Names, each with an amount. */
        AMOUNTS,
        /** Names, each with a level. */
        LEVELS,
        /** Skills, each with its units. */
        CREW
    }

    /** What an amount is for, so that a header such as {@code Cost (EUR/year)} can be checked. */
    public enum Per {
        NOTHING,
        PIECE,
        HOUR,
        YEAR
    }

    /**
     * A table of rows.
     *
     * @param note what a row stands for, in a sentence
     */
    public record Table(String name, String note, List<Column> columns) {
        public Table {
            columns = List.copyOf(columns);
        }
    }

    /**
     * A column or a setting.
     *
     * @param name in lower case, with underscores between words
     * @param note its meaning and default, in a sentence
     */
    public record Column(String name, Type type, boolean required, String note, List<String> choices, Per per) {
        public Column {
            choices = List.copyOf(choices);
        }

        /** A column that every row must fill. */
        public static Column required(String name, Type type, String note) {
            return new Column(name, type, true, note, List.of(), Per.NOTHING);
        }

        /** A column that may be left out. */
        public static Column optional(String name, Type type, String note) {
            return new Column(name, type, false, note, List.of(), Per.NOTHING);
        }

        /** An optional column that holds one of a few words. */
        public static Column choice(String name, String note, String... choices) {
            return new Column(name, Type.CHOICE, false, note, List.of(choices), Per.NOTHING);
        }

        /** The same column, with amounts that are for one piece, hour or year. */
        public Column per(Per unit) {
            return new Column(name, type, required, note, choices, unit);
        }
    }

    public Schema {
        settings = List.copyOf(settings);
        tables = List.copyOf(tables);
    }
}
