package org.sbop.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.Study;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Schema;

/** The settings and tables of one kind of scenario; {@code study} is absent for a hall. */
record Layout(
        String kind,
        String description,
        Table settings,
        List<Table> tables,
        @Nullable Study study) {
    static final Layout HALL = new Layout(
            Schema.HALL,
            "An assembly hall: its people and machines, its products and its orders.",
            Hall.SETTINGS,
            List.of(
                    Hall.COSTS,
                    Hall.SHIFTS,
                    Hall.ABSENCES,
                    Hall.RESOURCES,
                    Hall.QUALIFICATIONS,
                    Hall.ACTIVITIES,
                    Hall.MODES,
                    Hall.LAGS,
                    Hall.ORDERS,
                    Hall.ITEMS,
                    Hall.DATES,
                    Hall.SUPPLIES,
                    Hall.PINS,
                    Hall.PROGRESS),
            null);

    /** {@code place} is where the kind was named. */
    static Layout of(String kind, String place, Plugins plugins) {
        if (kind.equalsIgnoreCase(Schema.HALL)) {
            return HALL;
        }
        List<String> kinds = new ArrayList<>(plugins.kinds());
        Optional<Study> study = kinds.stream()
                .filter(known -> Words.key(known).equals(Words.key(kind)))
                .findFirst()
                .flatMap(plugins::study);
        if (study.isPresent()) {
            return of(study.get());
        }
        kinds.add(0, Schema.HALL);
        String nearest = Spelling.nearest(kind, kinds);
        throw new BadInputException(
                place,
                "There is no kind of scenario " + Faults.quote(kind) + ".",
                (nearest == null ? "" : "Did you mean '" + nearest + "'? ") + "Known are: " + String.join(", ", kinds)
                        + ".");
    }

    static Layout of(Study study) {
        Schema schema = study.schema();
        Table.Builder settings = Table.settings();
        schema.settings().forEach(settings::add);
        settings.optional(
                        Column.VARIATION,
                        "A random factor on every step's time in replications, such as lognormal(0.2).")
                .optional(
                        Column.MTBF, "The mean time between a machine's breakdowns in replications; none if left out.")
                .optional(Column.MTTR, "The mean time of a repair. It goes with mtbf.");
        List<Table> tables = new ArrayList<>();
        for (Schema.Table table : schema.tables()) {
            Table.Builder builder = new Table.Builder(table.name(), table.note());
            table.columns().forEach(builder::add);
            tables.add(builder.build());
        }
        return new Layout(schema.kind(), schema.description(), settings.buildSettings(), tables, study);
    }

    /** The table of that name, in any case and spacing. */
    Optional<Table> table(String written) {
        return tables.stream()
                .filter(table -> Words.key(table.key()).equals(Words.key(written)))
                .findFirst();
    }

    boolean isHall() {
        return study == null;
    }

    Schema schema() {
        return new Schema(
                kind,
                description,
                settings.schema().columns(),
                tables.stream().map(Table::schema).toList());
    }
}
