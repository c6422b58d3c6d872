package org.sbop.api.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sbop.api.model.BadInputException;

record FileSource(Path file) implements Source {
    @Override
    public String name() {
        return file.toString();
    }

    @Override
    public byte[] bytes() throws IOException {
        if (Files.size(file) <= MOST_BYTES) {
            // A pipe has no size to ask for.
            try (InputStream in = Files.newInputStream(file)) {
                byte[] bytes = in.readNBytes(MOST_BYTES + 1);
                if (bytes.length <= MOST_BYTES) {
                    return bytes;
                }
            }
        }
        throw new BadInputException(
                name(), "The file is larger than " + (MOST_BYTES >> 20) + " MB.", "Check that it is the right file.");
    }

    @Override
    public boolean isFolder() {
        return Files.isDirectory(file);
    }

    @Override
    public List<Source> files() throws IOException {
        if (!isFolder()) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(file)) {
            return entries.filter(entry -> !Files.isDirectory(entry))
                    .sorted()
                    .map(Source::of)
                    .toList();
        }
    }

    @Override
    public Source sibling(String relativePath) {
        return new FileSource(file.resolveSibling(relativePath));
    }
}
