package org.sbop.formats.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sbop.api.design.Study;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Schema;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.Spelling;
import org.sbop.formats.text.Words;

/** The settings and tables of one kind of scenario; {@code study} is absent for a hall. */
public record Layout(
        String kind,
        String description,
        Table settings,
        List<Table> tables,
        @Nullable Study study) {
    public static final Layout HALL = new Layout(
            Schema.HALL,
            "An assembly hall: its people and machines, its products and its orders.",
            HallSchema.SETTINGS,
            HallSchema.TABLES,
            null);

    /** {@code place} is where the kind was named. */
    public static Layout of(String kind, String place, FormatsAndStudies plugins) {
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

    public static Layout of(Study study) {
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
    public Optional<Table> table(String written) {
        return tables.stream()
                .filter(table -> Words.key(table.key()).equals(Words.key(written)))
                .findFirst();
    }

    public boolean isHall() {
        return study == null;
    }

    public Schema schema() {
        return new Schema(
                kind,
                description,
                settings.schema().columns(),
                tables.stream().map(Table::schema).toList());
    }
}
