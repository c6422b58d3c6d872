package org.sbop.testkit;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sbop.api.io.Source;
import org.sbop.api.model.Scenario;
import org.sbop.formats.FileFormats;

/** Small synthetic halls that start on a Monday at midnight, 2027-03-01. */
public final class Halls {
    private Halls() {}

    /** The tables' first line is the second of {@code test.yaml}. */
    public static Scenario read(String tables) {
        return FileFormats.builtIn().readScenario(Source.of("test.yaml", "start: 2027-03-01 00:00\n" + tables));
    }

    /** Work for one fitter at a time, with 16 regular hours before Tuesday 14:00, overtime and a night shift. */
    public static Scenario pumps(int hours, int orders, String room) {
        return read("""
                costs: {period: 1h}
                shifts:
                  - {calendar: day, days: Mon-Fri, from: "06:00", to: "14:00"}
                  - {calendar: day, days: Mon-Fri, from: "14:00", to: "18:00", kind: overtime, optional: true}
                  - {calendar: day, days: Mon-Fri, from: "21:00", to: "03:00", kind: special, optional: true}
                resources:
                  - {id: fitters, calendar: day, rate: 40, overtime_rate: 60, special_rate: 70, idle_rate: 10%s}
                activities:
                  - {product: pump, id: build, duration: %dh, needs: {fitters: 1}}
                orders:
                """.formatted(room, hours)
                + IntStream.rangeClosed(1, orders)
                        .mapToObj("  - {id: P%d, product: pump, due: 2027-03-02 14:00, penalty: 1000}\n"::formatted)
                        .collect(Collectors.joining()));
    }
}
