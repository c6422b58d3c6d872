package org.sbop.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.sbop.api.io.Formats;
import org.sbop.api.io.Source;
import org.sbop.api.model.BadInputException;
import org.sbop.api.model.Fault;
import org.sbop.api.model.Scenario;

/** Small synthetic files, and ways to read them. */
public final class Samples {
    public static final Formats FORMATS = FileFormats.builtIn();

    public static final String HALL = """
            sbop: 1
            start: 2027-03-01 00:00
            zone: Europe/Berlin
            now: 2027-03-01 12:00
            shifts:
              - {calendar: day, days: Mon-Fri, from: "06:00", to: "14:00"}
            resources:
              - {id: fitters, count: 2, calendar: day, skills: {fit: 1, wire: 0.8}}
              - {id: crane}
              - {id: glue, count: 5, renewable: false}
            activities:
              - {product: pump, id: housing, duration: 4h, needs: {fit: 1, crane: 1}}
              - {product: pump, id: rotor, duration: 2h, needs: {fit: 1}}
              - {product: pump, id: seal, after: [housing, rotor], duration: 1h, needs: {wire: 1, glue: 1}}
              - {product: fan, id: weld, makes: fan, duration: 1h}
              - {product: fan, id: bolt, makes: fan, duration: 2h}
            orders:
              - {id: P1, product: pump, due: 2027-03-02 14:00}
              - {id: F1, product: fan}
            """;

    public static final String PSPLIB = """
            jobs (incl. supersource/sink ):  3
            RESOURCES
              - renewable                 :  1   R
              - nonrenewable              :  1   N
              - doubly constrained        :  0   D
            ****
            PRECEDENCE RELATIONS:
            jobnr.    #modes  #successors   successors
               1        1          1           2
               2        2          1           3
               3        1          0
            ****
            REQUESTS/DURATIONS:
            jobnr. mode duration  R 1  N 1
            ----
              1      1     0       0    0
              2      1     3       9    6
                     2     6       2    0
              3      1     0       0    0
            ****
            RESOURCEAVAILABILITIES:
              R 1  N 1
               4   7
            ****
            """;

    public static final String PATTERSON = "3 1\n4\n0 0 1 2\n5 3 1\n 3\n0 0 0\n";

    private Samples() {}

    public static Scenario read(String yaml) {
        return FORMATS.readScenario(Source.of("h.yaml", yaml));
    }

    public static List<String> faults(String name, String text) {
        return faults(() -> FORMATS.readScenario(Source.of(name, text)));
    }

    public static List<String> faults(Runnable reading) {
        try {
            reading.run();
            return List.of();
        } catch (BadInputException e) {
            return e.faults().stream().map(Fault::toString).toList();
        }
    }

    public static String example(String name) throws IOException {
        return Files.readString(Path.of("../../examples", name));
    }
}
