package org.sbop.formats.schema;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sbop.api.model.Schema;
import org.sbop.formats.text.Words;
import org.sbop.formats.value.ValueType;

/** A table's columns, or the settings. */
public final class Table {
    public static final String SETTINGS_KEY = "settings";

    private final Schema.Table schema;
    private final List<Column<?>> columns;
    private final Map<String, Integer> positions = new LinkedHashMap<>();
    private final Map<String, Integer> byKey = new HashMap<>();

    private Table(Schema.Table schema, List<Column<?>> columns) {
        this.schema = schema;
        this.columns = List.copyOf(columns);
        columns.forEach(column -> positions.put(column.name(), positions.size()));
        positions.forEach((name, position) -> byKey.put(Words.key(name), position));
    }

    /** Begins with the settings of every kind. */
    public static Builder settings() {
        return new Builder(SETTINGS_KEY, "What holds for the whole scenario.")
                .optional(Column.VERSION, "The version of the format: 1.")
                .optional(Column.SCENARIO_KIND, "What the scenario describes. A hall if left out.")
                .optional(Column.NAME, "The title in summaries and reports. The file's name if left out.");
    }

    /** Its name in a file. */
    public String key() {
        return schema.name();
    }

    public Schema.Table schema() {
        return schema;
    }

    public boolean isSettings() {
        return key().equals(SETTINGS_KEY);
    }

    public boolean isOfHall() {
        return equals(HallSchema.SETTINGS) || Layout.HALL.tables().contains(this);
    }

    public boolean isOneRow() {
        return isSettings() || equals(HallSchema.COSTS);
    }

    public List<Column<?>> columns() {
        return columns;
    }

    public boolean isRequired(int position) {
        return schema.columns().get(position).required();
    }

    public Schema.Per per(Column<?> column) {
        return schema.columns().get(position(column.name())).per();
    }

    public Set<String> columnNames() {
        return Collections.unmodifiableSet(positions.keySet());
    }

    /** The column's position, or -1. */
    public int position(String name) {
        return positions.getOrDefault(name, -1);
    }

    /** As {@link #position}, for a name in any case and spacing. */
    public int find(String written) {
        Integer exact = positions.get(written);
        return exact != null ? exact : byKey.getOrDefault(Words.key(written), -1);
    }

    /** Gathers columns. Of two with one name, the first stays. */
    public static final class Builder {
        private final String key;
        private final String note;
        private final List<Column<?>> columns = new ArrayList<>();
        private final Map<String, Schema.Column> described = new LinkedHashMap<>();

        Builder(String key, String note) {
            this.key = key;
            this.note = note;
        }

        Builder required(Column<?> column, String meaning) {
            return add(column, true, meaning);
        }

        Builder optional(Column<?> column, String meaning) {
            return add(column, false, meaning);
        }

        void add(Schema.Column column) {
            add(new Column<>(column.name(), ValueType.of(column)), column);
        }

        private Builder add(Column<?> column, boolean required, String meaning) {
            ValueType<?> type = column.type();
            return add(
                    column,
                    new Schema.Column(column.name(), type.id(), required, meaning, type.choices(), Schema.Per.NOTHING));
        }

        private Builder add(Column<?> column, Schema.Column description) {
            if (described.putIfAbsent(column.name(), description) == null) {
                columns.add(column);
            }
            return this;
        }

        Table build() {
            return new Table(new Schema.Table(key, note, List.copyOf(described.values())), columns);
        }

        /** Ends with the settings that say how values are written. */
        public Table buildSettings() {
            return optional(
                            Column.DATE_ORDER,
                            "How to read 7/11/2027, where other dates do not tell: day first (dmy) or month first (mdy).")
                    .optional(
                            Column.DECIMAL_MARK,
                            "How to read 1,500 and 1.500, where other numbers do not tell: which mark is the decimal one.")
                    .build();
        }
    }
}
