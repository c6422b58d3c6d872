package org.sbop.api.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.sbop.api.design.Exhibit;
import org.sbop.api.model.BadInputException;
import org.sbop.api.result.Result;

/**
 * Writes results in a form that other programs read. Register it as a service with the property {@code name}.
 * Thread-safe. It throws {@code BadInputException} for a result that it cannot write.
 */
@ConsumerType
public interface Exporter {
    /** What it writes, in one line. */
    String description();

    /** The ending of its files' names. With {@code .zip} it writes several files, which may be unpacked to a folder. */
    String ending();

    /** The media type of what it writes. */
    String mediaType();

    /** Writes a hall's schedule. */
    void write(Result result, OutputStream out) throws IOException;

    /** Whether it can write a study's result too. */
    default boolean writesDesigns() {
        return false;
    }

    /** Writes a study's result, from the exhibits that {@link org.sbop.api.design.Designer#present} gives. */
    default void write(List<Exhibit> exhibits, OutputStream out) throws IOException {
        throw new BadInputException(
                "", "This form holds a hall's schedule, not a design.", "Export a workbook or CSV.");
    }
}
