package org.sbop.api.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;

/** A file's content, wherever it came from. */
@ConsumerType
public interface Source {
    /** The size of the largest file that is read. */
    int MOST_BYTES = 200 << 20;

    /** The name that messages give; its ending picks the format. */
    String name();

    /** The whole content. Do not change the array. */
    byte[] bytes() throws IOException;

    /**
     * Its text, with plain line feeds, from UTF-8, UTF-16, UTF-32 or Windows-1252. Throws {@code BadInputException} for
     * anything else.
     *
     * @param notes told if the encoding had to be assumed
     */
    default String text(Consumer<String> notes) throws IOException {
        return Decoding.text(name(), bytes(), notes);
    }

    /** A file that this one refers to. An upload refuses, so that it cannot read the server's files. */
    Source sibling(String relativePath) throws IOException;

    /** Whether it is a folder, which has {@link #files} and no bytes. */
    default boolean isFolder() {
        return false;
    }

    /** The files right inside a folder, sorted by name. */
    default List<Source> files() throws IOException {
        return List.of();
    }

    /** A file or a folder. */
    static Source of(Path file) {
        return new FileSource(file);
    }

    /** Text that refers to no other file. */
    static Source of(String name, String text) {
        return of(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Content that refers to no other file. The bytes are not copied. */
    static Source of(String name, byte[] bytes) {
        return new BytesSource(name, bytes);
    }
}
