package org.sbop.formats.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.model.BadInputException;
import org.sbop.formats.text.Cells;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.Numerals;
import org.sbop.formats.text.TextFile;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.ReaderException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/** Parses YAML into cells. It works on events, so no scalar is ever taken for a number or a truth value. */
final class YamlCells {
    private static final long MOST_CELLS_FROM_ALIASES = 5_000_000;

    private record Anchored(Cell cell, long size) {}

    private final Iterator<Event> events;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private Place place;
    private long cells;
    private long cellsFromAliases;

    private YamlCells(String name, String text) {
        // One buffer for all, since the parser fails where a buffer ends within a character such as an emoji.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(text.length() + 1)
                .build();
        events = new Parse(settings).parseString(text).iterator();
        place = new Place(name, 1, 0);
    }

    static Cell parse(String name, String text) {
        try {
            return new YamlCells(name, text).document();
        } catch (MarkedYamlEngineException e) {
            throw syntaxFault(name, text, e);
        } catch (ReaderException e) {
            throw new BadInputException(
                    name + ":" + TextFile.lineAt(text, text.indexOf(e.getCodePoint())),
                    "YAML does not allow the character " + TextFile.codeOf(e.getCodePoint()) + ".",
                    "Remove it, and save the file as UTF-8 text.");
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new BadInputException(
                    name, "This is not valid YAML: " + e.getMessage() + ".", "Check that it is the right file.");
        }
    }

    private static BadInputException syntaxFault(String name, String text, MarkedYamlEngineException e) {
        int line = e.getProblemMark().map(Mark::getLine).orElse(0) + 1;
        int began = e.getContextMark().map(mark -> mark.getLine() + 1).orElse(line);
        String written = text.lines().skip(line - 1L).findFirst().orElse("");
        String remedy = written.contains("\t")
                ? "Use spaces instead of tabs."
                : "Check the indentation, brackets and quotes" + (began < line ? " from line " + began + " on." : ".");
        return new BadInputException(
                name + ":" + line,
                "This is not valid YAML" + (written.isBlank() ? "" : " in " + Faults.quote(written.strip())) + ": "
                        + e.getProblem().strip().replace('\n', ' ').replace("\t", "") + ".",
                remedy);
    }

    private Cell document() {
        Cell root = new Cell.Text("", place);
        while (events.hasNext()) {
            if (next().getEventId() == Event.ID.DocumentStart) {
                Cell cell = cell(next(), 0);
                if (Cells.isBlank(root)) {
                    root = cell;
                } else if (!Cells.isBlank(cell)) {
                    throw fault(
                            cell.place(),
                            "A second YAML document begins here.",
                            "Keep one scenario in a file, and remove the '---'.");
                }
            }
        }
        return root;
    }

    private Event next() {
        Event event = events.next();
        int line = event.getStartMark().map(Mark::getLine).orElse(0) + 1;
        if (line != place.line()) {
            place = new Place(place.source(), line, 0);
        }
        return event;
    }

    private Cell cell(Event event, int depth) {
        if (depth > Cells.DEEPEST) {
            throw Cells.tooDeep(place);
        }
        if (event instanceof AliasEvent alias) {
            return resolve(alias.getAlias().getValue());
        }
        long before = cells++;
        Cell cell = event instanceof ScalarEvent scalar
                ? new Cell.Text(scalar.getValue(), place)
                : event.getEventId() == Event.ID.SequenceStart ? items(depth) : fields(depth);
        ((NodeEvent) event)
                .getAnchor()
                .ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(cell, cells - before)));
        return cell;
    }

    private Cell resolve(String alias) {
        Anchored anchored = anchors.get(alias);
        if (anchored == null) {
            throw fault(
                    place,
                    "The alias " + Faults.quote("*" + alias) + " has no finished anchor before it.",
                    "Define the anchor first, or put the text in quotes.");
        }
        cells += anchored.size();
        cellsFromAliases += anchored.size();
        if (cellsFromAliases > MOST_CELLS_FROM_ALIASES) {
            throw fault(
                    place,
                    "With " + Faults.quote("*" + alias) + ", aliases stand for more than " + MOST_CELLS_FROM_ALIASES
                            + " values.",
                    "Use fewer aliases within aliases.");
        }
        return anchored.cell();
    }

    private Cell items(int depth) {
        Place start = place;
        List<Cell> items = new ArrayList<>();
        for (Event event = next(); event.getEventId() != Event.ID.SequenceEnd; event = next()) {
            items.add(cell(event, depth + 1));
        }
        return new Cell.Items(items, start);
    }

    private Cell fields(int depth) {
        Place start = place;
        List<Cell.Field> fields = new ArrayList<>();
        List<Cell> merged = new ArrayList<>();
        int valueEnd = 0;
        for (Event event = next(); event.getEventId() != Event.ID.MappingEnd; event = next()) {
            Cell key = cell(event, depth + 1);
            if (!(key instanceof Cell.Text name)) {
                throw fault(
                        key.place(),
                        "A key is " + Cells.describe(key) + " instead of a name.",
                        "Check the brackets and colons.");
            }
            Event first = next();
            Cell value = cell(first, depth + 1);
            boolean bare = Cells.isBlank(value) && !colonFollows(event);
            boolean tight = index(event.getStartMark()) == valueEnd + 1;
            valueEnd = index((bare ? event : first).getEndMark());
            if (name.text().equals("<<") && event instanceof ScalarEvent scalar && scalar.isPlain()) {
                merged.addAll(value instanceof Cell.Items several ? several.cells() : List.of(value));
            } else if (!bare || !continues(fields, name.text(), tight)) {
                fields.add(new Cell.Field(name.text(), bare ? Cells.noColon(key.place()) : value, key.place()));
            }
        }
        merged.forEach(other -> merge(other, fields));
        return new Cell.Fields(fields, start);
    }

    private static int index(Optional<Mark> mark) {
        return mark.map(Mark::getIndex).orElse(0);
    }

    private static boolean colonFollows(Event key) {
        Mark end = key.getEndMark().orElseThrow();
        int[] buffer = end.getBuffer();
        int at = end.getPointer();
        while (at < buffer.length && buffer[at] == ' ') {
            at++;
        }
        return at < buffer.length && buffer[at] == ':';
    }

    /**
     * Between braces, YAML cuts {@code triangular(0.8, 1, 1.5)} and {@code 42,5} at their commas; this joins the pieces
     * again.
     *
     * @param tight whether no space stands beside the comma
     */
    private static boolean continues(List<Cell.Field> fields, String piece, boolean tight) {
        Cell.Field last = fields.isEmpty() ? null : fields.get(fields.size() - 1);
        if (last == null || !(last.value() instanceof Cell.Text text)) {
            return false;
        }
        String begun = text.text();
        if (begun.lastIndexOf('(') <= begun.lastIndexOf(')') && !(tight && Numerals.digitsMeet(begun, piece))) {
            return false;
        }
        Cell joined = new Cell.Text(begun + (tight ? "," : ", ") + piece, text.place());
        fields.set(fields.size() - 1, new Cell.Field(last.name(), joined, last.place()));
        return true;
    }

    private static void merge(Cell other, List<Cell.Field> fields) {
        if (!(other instanceof Cell.Fields map)) {
            throw fault(
                    other.place(),
                    "'<<' merges maps, but is given " + Cells.describe(other) + ".",
                    "Give it the alias of a map.");
        }
        Set<String> present = fields.stream().map(Cell.Field::name).collect(Collectors.toSet());
        map.fields().stream().filter(field -> !present.contains(field.name())).forEach(fields::add);
    }

    private static BadInputException fault(Place place, String problem, String remedy) {
        return new BadInputException(place.toString(), problem, remedy);
    }
}
