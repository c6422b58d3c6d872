package org.sbop.api.io;

import java.util.List;

/** A value as a user wrote it, before it is given a meaning. */
public sealed interface Cell {
    /** Where it stands in its file. */
    Place place();

    /**
     * A value, list or map as one text that reads back the same: {@code fit: 2, "crane, large": 1}. The number 1.125
     * becomes {@code 1.1250}, which nobody takes for thousands.
     */
    default String typed() {
        return Typing.typed(this);
    }

    /** What a file itself says that a value is. */
    enum Kind {
        /** Text. In {@code 1.500} the point is a decimal one, unless the file has decimal commas. */
        TEXT,
        /** Text from a program that writes numbers in its user's way, so that {@code 1.500} alone is ambiguous. */
        LOCAL_TEXT,
        /** A number with a decimal point and no grouping, perhaps followed by a percent sign or a unit. */
        NUMBER,
        /** {@code true} or {@code false}. */
        TRUTH,
        /** {@code 2027-03-01}, or {@code 2027-03-01 14:00} with optional seconds. */
        DATE,
        /** Hours, which may pass 24, and minutes, with optional seconds: {@code 26:30}. */
        TIME,
        /** No value. The text says why, and follows "The cell": {@code shows the error #REF!}. */
        ERROR
    }

    /** Any single value, also a number or a date. Empty text is a value left out. */
    record Text(String text, Place place, Kind kind) implements Cell {
        public Text(String text, Place place) {
            this(text, place, Kind.TEXT);
        }
    }

    /**
     * A table, or the settings, as they lie in a sheet or a CSV file. The reader finds the header.
     *
     * @param rows each with its cells from left to right; their places give the columns
     * @param delimited whether it was cut from lines of text. Then empty cells are there too, and a row that is longer
     *     than the header is a fault.
     */
    record Sheet(List<List<Text>> rows, boolean delimited, Place place) implements Cell {
        public Sheet {
            rows = rows.stream().map(List::copyOf).toList();
        }
    }

    /** A list. */
    record Items(List<Cell> cells, Place place) implements Cell {
        public Items {
            cells = List.copyOf(cells);
        }
    }

    /** A row or a map, in the order written. A name may occur twice; the reader reports that. */
    record Fields(List<Field> fields, Place place) implements Cell {
        public Fields {
            fields = List.copyOf(fields);
        }
    }

    /** One entry of a row or a map; the place is that of its name. */
    record Field(String name, Cell value, Place place) {}
}
