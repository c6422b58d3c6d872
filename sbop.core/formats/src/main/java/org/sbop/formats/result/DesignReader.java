package org.sbop.formats.result;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sbop.api.design.Data;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignResult;
import org.sbop.api.design.DesignScenario;
import org.sbop.api.io.Cell;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Fault;
import org.sbop.api.result.Search;
import org.sbop.formats.syntax.JsonCells;
import org.sbop.formats.text.Faults;
import org.sbop.formats.text.TextFile;
import org.sbop.formats.value.TimeFormat;

/** Reads a study's result from JSON. */
public final class DesignReader {
    private DesignReader() {}

    public static DesignResult read(DesignScenario scenario, Source source) throws IOException {
        var text = TextFile.read(source);
        Cell.Fields fields = ResultReader.resultFields(JsonCells.parse(source.name(), text), scenario.kind());
        Faults faults = new Faults();
        ResultObject json = new ResultObject(fields, new TimeFormat(Instant.EPOCH, ZoneId.of("UTC"), true), faults);
        Search search = json.object("search").map(ResultReader::search).orElse(null);
        DesignResult.Simulated simulated =
                json.object("simulation").map(DesignReader::simulation).orElse(null);
        List<String> notes = json.texts("notes");
        faults.throwIfAny();
        // Cells do not tell the text "1" from the number, and a design needs that.
        try (JsonParser parser = JsonCells.FACTORY.createParser(text)) {
            Data root = (Data) value(parser, parser.nextToken());
            return new DesignResult(
                    scenario,
                    design(root),
                    root.has("front")
                            ? root.objects("front").stream()
                                    .map(DesignReader::design)
                                    .toList()
                            : List.of(),
                    root.has("findings") ? root.object("findings") : Data.EMPTY,
                    search,
                    simulated,
                    notes);
        } catch (BadInputException malformed) {
            Fault fault = malformed.faults().get(0);
            throw new BadInputException(source.name(), fault.problem(), fault.remedy());
        }
    }

    private static Design design(Data json) {
        Data written = json.object("kpis");
        Map<String, Double> kpis = new LinkedHashMap<>();
        written.values().keySet().forEach(name -> kpis.put(name, written.number(name)));
        return new Design(kpis, json.object("design"));
    }

    private static DesignResult.Simulated simulation(ResultObject json) {
        return new DesignResult.Simulated(
                json.count("replications"),
                json.objects("outputs").stream()
                        .map(output -> new DesignResult.Output(
                                output.text("name"),
                                output.number("designed", Double.NaN),
                                output.number("simulated", Double.NaN),
                                output.number("low", Double.NaN),
                                output.number("high", Double.NaN)))
                        .toList());
    }

    /** A member that is null counts as left out. */
    private static Object value(JsonParser parser, JsonToken token) throws IOException {
        if (token == JsonToken.START_OBJECT) {
            Map<String, Object> members = new LinkedHashMap<>();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                Object member = value(parser, parser.nextToken());
                if (parser.currentToken() != JsonToken.VALUE_NULL) {
                    members.put(name, member);
                }
            }
            return new Data(members);
        }
        if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            for (JsonToken next = parser.nextToken(); next != JsonToken.END_ARRAY; next = parser.nextToken()) {
                items.add(value(parser, next));
            }
            return items;
        }
        if (token.isNumeric()) {
            return parser.getDoubleValue();
        }
        if (token.isBoolean()) {
            return parser.getBooleanValue();
        }
        return token == JsonToken.VALUE_NULL ? "" : parser.getText();
    }
}
