package org.sbop.api.io;

import java.util.List;
import org.sbop.api.model.Scenario;

/**
 * A scenario file's content, unchecked.
 *
 * @param content the settings, such as {@code start}, and the tables by name, each a list of rows
 * @param notes sentences on what the file has that the tables cannot hold, and on what was assumed
 */
public record Tables(Cell.Fields content, Scenario.Origin origin, List<String> notes) {
    public Tables {
        notes = List.copyOf(notes);
    }

    /** Without notes. */
    public Tables(Cell.Fields content, Scenario.Origin origin) {
        this(content, origin, List.of());
    }
}
