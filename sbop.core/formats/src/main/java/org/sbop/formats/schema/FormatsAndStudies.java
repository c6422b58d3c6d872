package org.sbop.formats.schema;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sbop.api.design.Study;
import org.sbop.api.io.ScenarioFormat;

/** The formats and studies that are there now. None is loaded before it is asked for. */
public interface FormatsAndStudies {
    /** In the order in which they are asked about a file. */
    Stream<ScenarioFormat> formats();

    /** The kinds of the studies, sorted. */
    List<String> kinds();

    Optional<Study> study(String kind);

    default List<Study> studies() {
        return kinds().stream().flatMap(kind -> study(kind).stream()).toList();
    }
}
