package org.sbop.formats.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.sbop.api.design.Data;
import org.sbop.api.design.Design;
import org.sbop.api.design.DesignResult;
import org.sbop.formats.value.Versions;

/** A study's result as maps and lists. */
public final class DesignDocument {
    /** Enough to verify a design from its file, without the noise in a sum of doubles. */
    private static final MathContext PRECISION = new MathContext(13);

    private DesignDocument() {}

    public static Map<String, Object> of(DesignResult result) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put(Versions.RESULT_KEY, ResultDocument.VERSION);
        json.put("kind", result.scenario().kind());
        json.put("scenario", result.scenario().name());
        json.put("kpis", plain(result.design().kpis()));
        json.put("notes", result.notes());
        if (result.simulation() != null) {
            json.put("simulation", simulation(result.simulation()));
        }
        if (result.search() != null) {
            json.put("search", ResultDocument.of(result.search()));
        }
        json.put("design", plain(result.design().content()));
        if (!result.findings().values().isEmpty()) {
            json.put("findings", plain(result.findings()));
        }
        if (!result.front().isEmpty()) {
            json.put("front", front(result));
        }
        return json;
    }

    private static Object front(DesignResult result) {
        List<Data> points = new ArrayList<>();
        for (Design design : result.front()) {
            points.add(Data.EMPTY
                    .with("point", points.size() + 1)
                    .with("chosen", design.equals(result.design()))
                    .with("kpis", design.kpis())
                    .with("design", design.content()));
        }
        return plain(points);
    }

    private static Map<String, Object> simulation(DesignResult.Simulated simulated) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("replications", simulated.replications());
        json.put(
                "outputs",
                plain(simulated.outputs().stream()
                        .map(output -> Data.EMPTY
                                .with("name", output.name())
                                .with("designed", output.designed())
                                .with("simulated", output.simulated())
                                .with("low", output.low())
                                .with("high", output.high()))
                        .toList()));
        return json;
    }

    private static Object plain(Object value) {
        if (value instanceof Data data) {
            return plain(data.values());
        }
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> members = new LinkedHashMap<>();
            map.forEach((key, member) -> members.put(key, plain(member)));
            return members;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(DesignDocument::plain).toList();
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            BigDecimal rounded = BigDecimal.valueOf(number).round(PRECISION).stripTrailingZeros();
            return rounded.scale() < 0 ? rounded.setScale(0) : rounded;
        }
        return value;
    }
}
