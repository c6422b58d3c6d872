package org.sbop.cli.files;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Objects;
import org.sbop.api.model.BadInputException;
import org.sbop.cli.session.Content;

/** A file that is replaced as a whole or not at all. */
public final class OutputFile {
    private final String option;
    private final Path file;

    public OutputFile(String option, Path file) {
        this.option = option;
        this.file = file;
    }

    /** Refuses a file that cannot be written, or that is one of those taken. */
    public void check(List<Path> taken) {
        try {
            if (Files.isDirectory(file)) {
                throw new BadInputException(option, "'" + file + "' is a folder.", "Name a file in it.");
            }
            if (Files.exists(file) && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            if (isDevice()) {
                return;
            }
            Path target = real(file);
            for (Path other : taken) {
                if (Files.exists(other)
                        ? Files.exists(file) && Files.isSameFile(other, file)
                        : real(other).equals(target)) {
                    throw new BadInputException(
                            option,
                            "'" + file + "' would overwrite '" + other + "', which this command also uses.",
                            "Choose another name.");
                }
            }
            Files.delete(Files.createFile(draftBeside(target)));
        } catch (IOException e) {
            throw unwritable(option, file, e);
        }
    }

    public void write(Content content) {
        writeBytes(out -> {
            Writer text = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            content.writeTo(text);
            text.flush();
        });
    }

    void writeBytes(BinaryContent content) {
        try {
            if (isDevice()) {
                fill(file, content);
            } else {
                replace(real(file), content);
            }
        } catch (IOException e) {
            throw unwritable(option, file, e);
        }
    }

    private static void replace(Path target, BinaryContent content) throws IOException {
        Path draft = Files.createFile(draftBeside(target));
        try {
            if (Files.exists(target)
                    && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            fill(draft, content);
            force(draft);
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    public static void force(Path file) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.force(true);
        }
    }

    private static void fill(Path path, BinaryContent content) throws IOException {
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(path))) {
            content.writeTo(out);
        }
    }

    /** A pipe or device is written to, never replaced. */
    private boolean isDevice() {
        return Files.exists(file) && !Files.isRegularFile(file);
    }

    /** Follows links, so that the file behind one is replaced and the link stays. */
    private static Path real(Path path) throws IOException {
        return Files.exists(path)
                ? path.toRealPath()
                : Objects.requireNonNull(path.toAbsolutePath().getParent())
                        .toRealPath()
                        .resolve(path.getFileName());
    }

    static Path draftBeside(Path target) {
        return target.resolveSibling(".sbop-" + ProcessHandle.current().pid() + "-" + System.nanoTime() + ".tmp");
    }

    static BadInputException unwritable(String option, Path file, IOException failure) {
        String reason = failure.getMessage();
        if (failure instanceof NoSuchFileException) {
            reason = "its folder does not exist";
        } else if (failure instanceof AccessDeniedException) {
            reason = "permission is denied";
        } else if (failure instanceof FileSystemException refusal && refusal.getReason() != null) {
            reason = refusal.getReason();
        }
        return new BadInputException(
                option, "'" + file + "' cannot be written: " + reason + ".", "Mend that, or choose another place.");
    }
}
