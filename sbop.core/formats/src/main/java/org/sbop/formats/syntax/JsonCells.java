package org.sbop.formats.syntax;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Place;
import org.sbop.api.model.BadInputException;
import org.sbop.formats.text.Cells;
import org.sbop.formats.text.Faults;

/** Parses JSON into cells. Numbers keep their spelling, so the id {@code 1.10} stays what it is. */
public final class JsonCells {
    public static final JsonFactory FACTORY =
            JsonFactory.builder().disable(StreamWriteFeature.AUTO_CLOSE_TARGET).build();

    /** Past this column a line is no help, as in a file that a program wrote without line ends. */
    private static final int LONG_LINE = 200;

    private final JsonParser parser;
    private final Map<String, String> texts = new HashMap<>();
    private Place place;

    private JsonCells(String name, JsonParser parser) {
        this.parser = parser;
        place = new Place(name, 1, 0);
    }

    public static Cell parse(String name, String text) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            return new JsonCells(name, parser).document();
        }
    }

    private Cell document() throws IOException {
        try {
            next();
            Cell root = cell(0);
            if (next() != null) {
                throw new BadInputException(
                        place.toString(),
                        Faults.quote(parser.getText()) + " follows the end of the JSON document.",
                        "Remove it, or check the brackets before it.");
            }
            return root;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation() == null ? parser.currentLocation() : e.getLocation();
            String where = new Place(place.source(), at.getLineNr(), at.getColumnNr()).toString();
            String problem = e.getOriginalMessage();
            if (e instanceof JsonEOFException || problem.startsWith("Unexpected end-of-input")) {
                throw new BadInputException(
                        where,
                        "The JSON ends too early.",
                        "Check that the file is complete, and its brackets and quotes closed.");
            }
            // The rest of such a message speaks of the parser's own settings.
            String plain =
                    problem.replaceFirst("(?s)(: enable `| \\(not recognized as| \\(for \\w+ starting|, from `).*", "");
            throw new BadInputException(
                    where, "This is not valid JSON: " + plain + ".", "Check the commas, quotes and brackets here.");
        }
    }

    private @Nullable JsonToken next() throws IOException {
        JsonToken token = parser.nextToken();
        JsonLocation at = parser.currentTokenLocation();
        boolean farOut = token == JsonToken.START_OBJECT && at.getColumnNr() > LONG_LINE;
        if (at.getLineNr() != place.line() || farOut) {
            place = new Place(place.source(), at.getLineNr(), farOut ? at.getColumnNr() : 0);
        }
        return token;
    }

    private Cell cell(int depth) throws IOException {
        Place start = place;
        if (depth > Cells.DEEPEST) {
            throw Cells.tooDeep(start);
        }
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_ARRAY) {
            List<Cell> cells = new ArrayList<>();
            while (next() != JsonToken.END_ARRAY) {
                cells.add(cell(depth + 1));
            }
            return new Cell.Items(cells, start);
        }
        if (token == JsonToken.START_OBJECT) {
            List<Cell.Field> fields = new ArrayList<>();
            while (next() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                Place at = place;
                next();
                fields.add(new Cell.Field(name, cell(depth + 1), at));
            }
            return new Cell.Fields(fields, start);
        }
        boolean absent = token == null || token == JsonToken.VALUE_NULL;
        Cell.Kind kind = token != null && token.isNumeric() ? Cell.Kind.NUMBER : Cell.Kind.TEXT;
        return new Cell.Text(absent ? "" : texts.computeIfAbsent(parser.getText(), text -> text), start, kind);
    }
}
