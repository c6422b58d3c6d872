package org.sbop.api.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.osgi.annotation.versioning.ConsumerType;
import org.sbop.api.model.Schema;

/**
 * Turns one kind of file into tables. Register it as a service with the property {@code name}; where several accept a
 * file, the highest ranking wins. Thread-safe.
 */
@ConsumerType
public interface ScenarioFormat {
    /** The endings of its files' names, in lower case: {@code .yaml}. */
    List<String> endings();

    /** The media type of its files. */
    default String mediaType() {
        return "application/octet-stream";
    }

    /** Formats that share an ending, such as {@code .txt}, must tell their own files by the content. */
    default boolean accepts(Source source) {
        return !source.isFolder() && endings().stream().anyMatch(source.name().toLowerCase(Locale.ROOT)::endsWith);
    }

    /** Throws {@code BadInputException} where the file's syntax is wrong, and leaves the meaning to the reader. */
    Tables read(Source source) throws IOException;

    /** Whether it can {@link #write}. */
    default boolean writes() {
        return false;
    }

    /**
     * Writes tables so that reading gives them again, and leaves the stream open.
     *
     * @param tables in the plain form of {@link Document#tables()}
     * @param template whether to add the tables and columns that are not used, and the schema's notes
     */
    default void write(Tables tables, Schema schema, boolean template, OutputStream out) throws IOException {
        throw new UnsupportedOperationException("This format only reads.");
    }
}
