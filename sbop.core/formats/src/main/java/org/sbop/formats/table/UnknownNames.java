package org.sbop.formats.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.formats.schema.Column;
import org.sbop.formats.schema.Table;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.Spelling;
import org.sbop.formats.text.Words;

/** Tells a column or sheet that is extra, which gets a note, from one that is misnamed, which is a fault. */
final class UnknownNames {
    private static final String SET_ASIDE = "#";
    static final String OR_SET_ASIDE = " To have it left out, begin its name with '" + SET_ASIDE + "'.";
    private static final int SHORT_NAME = 5;

    /** What other programs call our columns. */
    private static final Map<String, List<String>> ALIASES = Map.ofEntries(
            Map.entry(
                    "after",
                    List.of(
                            "predecessor",
                            "predecessors",
                            "pred",
                            "preds",
                            "depends",
                            "dependson",
                            "dependencies",
                            "successors",
                            "before")),
            Map.entry("at", List.of("date", "arrival", "delivery", "deliverydate", "time")),
            Map.entry("count", List.of("quantity", "qty", "units", "capacity", "headcount")),
            Map.entry("due", List.of("deadline", "deliverydate")),
            Map.entry("duration", List.of("time", "hours", "minutes", "work")),
            Map.entry("end", List.of("finish", "finished")),
            Map.entry("needs", List.of("requires", "resource", "resources", "skill", "skills")),
            Map.entry("quantity", List.of("qty", "count", "amount", "pieces")),
            Map.entry("rate", List.of("cost", "price", "wage")),
            Map.entry("release", List.of("start", "startdate", "earlieststart")),
            Map.entry("calendar", List.of("shift", "shifts")),
            Map.entry("zone", List.of("timezone", "tz")));

    /** Columns that would change the plan, but have no place in the table. */
    private static final Map<String, String> ELSEWHERE = Map.of(
            "orders.quantity", "Quantities go in 'items'.",
            "orders.qty", "Quantities go in 'items'.",
            "activities.lag", "Lags go in 'lags'.",
            "activities.release", "The dates of an activity go in 'dates'.",
            "activities.due", "The dates of an activity go in 'dates'.",
            "activities.unit", "Put the unit into the duration: 90m.",
            "modes.unit", "Put the unit into the duration: 90m.",
            "settings.adminrate", "It goes in 'costs'.",
            "settings.overheadrate", "It goes in 'costs'.",
            "settings.period", "It goes in 'costs'.");

    private final Faults faults;
    private final DeclaredUnits units;
    private final Map<List<Object>, List<String>> candidates = new HashMap<>();

    UnknownNames(Faults faults, DeclaredUnits units) {
        this.units = units;
        this.faults = faults;
    }

    DeclaredUnits units() {
        return units;
    }

    static boolean isSetAside(String name) {
        return name.strip().startsWith(SET_ASIDE);
    }

    static String problem(Table table, String name) {
        return (table.isSettings() ? "There is no setting " : "The table '" + table.key() + "' has no column ")
                + Faults.quote(name) + ".";
    }

    /**
     * Reports a column that the table lacks, unless its header only adds a unit to a known name.
     *
     * @param present whether the column at a position is there under its own name
     * @return the position of the column that was meant
     */
    OptionalInt column(Table table, String name, Place place, IntPredicate present) {
        if (isSetAside(name)) {
            return OptionalInt.empty();
        }
        Heading heading = place.inSheet() ? Heading.parse(table, name).orElse(null) : null;
        if (heading != null && !present.test(heading.position())) {
            units.declare(table, table.columns().get(heading.position()), heading.unit(), name, place);
            return OptionalInt.of(heading.position());
        }
        for (String meant : candidates.computeIfAbsent(List.of(table, name), key -> resembling(table, name))) {
            if (!present.test(table.position(meant))) {
                boolean misspelt = Spelling.nearest(name, List.of(meant), 2) != null;
                String reminder = misspelt
                        ? ""
                        : DeclaredUnits.reminder(table, table.columns().get(table.position(meant)));
                faults.add(
                        place,
                        problem(table, name),
                        "Did you mean '" + meant + "'?" + reminder + (place.inSheet() ? OR_SET_ASIDE : ""));
                return OptionalInt.of(table.position(meant));
            }
        }
        String elsewhere = table.isOfHall() ? ELSEWHERE.get(table.key() + "." + Words.key(name)) : null;
        if (elsewhere == null) {
            faults.note(List.of(table, name), place, () -> problem(table, name) + " It is left out.");
        } else {
            faults.add(place, problem(table, name), elsewhere + (place.inSheet() ? OR_SET_ASIDE : ""));
        }
        return OptionalInt.empty();
    }

    /** By a slip of the hand, as a part of the name as in {@code Planned duration}, or by its meaning. */
    private static List<String> resembling(Table table, String name) {
        String key = Words.key(name);
        String words =
                "_" + name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|\\P{L}+", "_").toLowerCase(Locale.ROOT) + "_";
        List<String> columns = table.columnNames().stream()
                .filter(column -> !column.equals(Column.VERSION.name()))
                .toList();
        Stream<String> misspelt = IntStream.rangeClosed(1, key.length() > SHORT_NAME ? 2 : 1)
                .boxed()
                .flatMap(edits -> columns.stream()
                        .filter(column -> Spelling.nearest(key, List.of(Words.key(column)), edits) != null));
        Stream<String> contained = columns.stream()
                .filter(column -> words.startsWith("_" + column + "_")
                        || (column.length() > 2 && words.contains("_" + column + "_")))
                .filter(column -> !(table.isSettings() && column.equals(Column.NAME.name())))
                .sorted(Comparator.comparing(String::length).reversed());
        Stream<String> aliased = columns.stream()
                .filter(column -> ALIASES.getOrDefault(column, List.of()).contains(key));
        return Stream.of(misspelt, contained, aliased)
                .flatMap(found -> found)
                .distinct()
                .toList();
    }

    /** Reports a sheet whose name is no table's, and gives the absent table that it stands for. */
    Optional<Table> sheet(String name, Cell.Sheet sheet, List<Table> absent, List<Table> present) {
        if (sheet.rows().isEmpty() || Words.key(name).equals("notes")) {
            return Optional.empty();
        }
        String problem = "There is no table " + Faults.quote(name) + ".";
        Optional<Table> meant = absent.stream()
                .filter(table -> isNamedLike(name, table) && SheetRows.header(sheet, table) >= 0)
                .findFirst()
                .or(() -> absent.stream()
                        .filter(table -> SheetRows.looksLike(sheet, table))
                        .findFirst());
        Optional<Table> continued = present.stream()
                .filter(table -> SheetRows.continues(sheet, table, isNamedLike(name, table)))
                .max(Comparator.comparing(table -> isNamedLike(name, table)));
        if (meant.isEmpty() && continued.isPresent()) {
            String key = continued.get().key();
            faults.add(
                    sheet.place(),
                    Faults.quote(name) + " has the columns of '" + key + "', which is there already.",
                    "Move its rows into '" + key + "'." + OR_SET_ASIDE);
            return Optional.empty();
        }
        meant.ifPresentOrElse(
                table -> faults.add(sheet.place(), problem, "Did you mean '" + table.key() + "'?" + OR_SET_ASIDE),
                () -> faults.note(sheet.place(), sheet.place(), () -> problem + " It is left out."));
        return meant;
    }

    private static boolean isNamedLike(String name, Table table) {
        String key = Words.key(name);
        return key.contains(Words.key(table.key())) || Spelling.nearest(key, List.of(Words.key(table.key()))) != null;
    }
}
