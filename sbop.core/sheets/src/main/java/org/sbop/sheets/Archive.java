package org.sbop.sheets;

import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.sbop.api.model.BadInputException;

/** A zip file, read within a limit on what it expands to. */
final class Archive implements Closeable {
    static final long MOST_EXPANDED = 256L << 20;
    static final int MOST_ENTRIES = 10_000;

    private final String name;
    private final ZipFile zip;
    private long expanded;

    private Archive(String name, ZipFile zip) {
        this.name = name;
        this.zip = zip;
    }

    /** Throws {@code ZipException} if it is no zip. */
    static Archive open(String name, byte[] bytes) throws IOException {
        // Only a zip's directory, at its end, is reliable, and the JDK reads that only from a file.
        Path copy = Files.createTempFile("sbop-", ".zip");
        try {
            Files.write(copy, bytes);
            Archive archive = new Archive(
                    name,
                    new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, StandardCharsets.ISO_8859_1));
            try {
                archive.checkDeclaredSize();
                return archive;
            } catch (RuntimeException e) {
                archive.close();
                throw e;
            }
        } catch (IOException e) {
            Files.deleteIfExists(copy);
            throw e;
        }
    }

    private void checkDeclaredSize() {
        if (zip.size() > MOST_ENTRIES) {
            throw new BadInputException(
                    name, "The file holds more than " + MOST_ENTRIES + " parts.", "Check that it is the right file.");
        }
        if (zip.stream().mapToDouble(ZipEntry::getSize).sum() > MOST_EXPANDED) {
            throw tooLarge();
        }
    }

    private BadInputException tooLarge() {
        return new BadInputException(
                name,
                "The file expands to more than the limit of " + (MOST_EXPANDED >> 20) + " MB.",
                "Check that it is the right file, and remove what the scenario does not need.");
    }

    List<String> files() {
        return zip.stream()
                .filter(entry -> !entry.isDirectory())
                .map(ZipEntry::getName)
                .sorted()
                .toList();
    }

    /** A part's content, checked, since the size that a zip declares may be false. */
    byte[] read(String path) throws IOException {
        ZipEntry entry = zip.getEntry(path);
        if (entry == null) {
            entry = zip.stream()
                    .filter(other -> other.getName().replace('\\', '/').equalsIgnoreCase(path))
                    .findFirst()
                    .orElseThrow(() -> new ZipException("the part " + path + " is missing"));
        }
        expanded += entry.getSize();
        if (entry.getSize() < 0 || expanded > MOST_EXPANDED) {
            throw tooLarge();
        }
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] bytes = new byte[(int) entry.getSize()];
            int count = in.readNBytes(bytes, 0, bytes.length);
            if (in.read() >= 0) {
                throw new ZipException("the part " + path + " expands to more than it declares");
            }
            if (count < bytes.length || in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("the part " + path + " fails its checksum");
            }
            return bytes;
        }
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
