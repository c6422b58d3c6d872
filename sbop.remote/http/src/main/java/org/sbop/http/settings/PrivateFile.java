package org.sbop.http.settings;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Objects;
import org.sbop.api.model.BadInputException;

/** A small text file that only its owner can read, and that is replaced whole or not at all. */
public record PrivateFile(Path path) {
    /** Empty if the file is missing. */
    public String read() {
        try {
            return Files.readString(path);
        } catch (NoSuchFileException e) {
            return "";
        } catch (IOException e) {
            throw failure("read", e);
        }
    }

    public void write(String text) {
        put(text, true);
    }

    /** Of two processes that both find no file, one wins. */
    public void writeIfMissing(String text) {
        put(text, false);
    }

    private void put(String text, boolean replace) {
        try {
            Path folder = Objects.requireNonNull(path.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            // A temporary file is the owner's alone from its first moment.
            Path draft = Files.createTempFile(folder, ".", ".part");
            try {
                Files.writeString(draft, text, StandardOpenOption.WRITE, StandardOpenOption.SYNC);
                if (replace) {
                    Files.move(draft, path, StandardCopyOption.ATOMIC_MOVE);
                } else {
                    Files.move(draft, path);
                }
            } catch (FileAlreadyExistsException otherProcessWon) {
                // Its file serves as well.
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw failure("written", e);
        }
    }

    /** Takes away what a copy or an editor has granted to others. */
    public void restrict() {
        try {
            if (Files.exists(path)
                    && path.getFileSystem().supportedFileAttributeViews().contains("posix")
                    && !PosixFilePermissions.toString(Files.getPosixFilePermissions(path))
                            .endsWith("------")) {
                Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-------"));
            }
        } catch (IOException e) {
            throw failure("made private", e);
        }
    }

    private BadInputException failure(String verb, IOException cause) {
        return new BadInputException(
                path.toString(),
                "The file cannot be " + verb + " (" + cause + ").",
                "Check that the folder is yours and that its disk has room, or set SBOP_HOME to another.");
    }
}
