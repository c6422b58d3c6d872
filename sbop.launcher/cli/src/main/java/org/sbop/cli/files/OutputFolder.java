package org.sbop.cli.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.sbop.api.model.BadInputException;

/**
 * A folder whose files are replaced all together or not at all. It keeps a list of them, so that the next write can
 * remove those that are out of date and leave all others alone.
 */
final class OutputFolder {
    private static final String LIST = ".sbop-files";

    private final String option;
    private final Path folder;

    OutputFolder(String option, Path folder) {
        this.option = option;
        this.folder = folder;
    }

    /** Refuses a folder that cannot be written, or whose CSV files the command reads. */
    void check(List<Path> taken) {
        try {
            if (Files.exists(folder) && !Files.isDirectory(folder)) {
                throw new BadInputException(
                        option, "'" + folder + "' is a file, not a folder.", "Choose another name.");
            }
            for (Path other : taken) {
                boolean inside = other.toString().toLowerCase(Locale.ROOT).endsWith(".csv")
                        && same(Objects.requireNonNull(other.toAbsolutePath().getParent()));
                if (inside || same(other)) {
                    throw new BadInputException(
                            option,
                            "Writing to '" + folder + "' could overwrite '" + other
                                    + "', which this command also uses.",
                            "Choose another folder.");
                }
            }
            Files.delete(draft());
        } catch (IOException e) {
            throw OutputFile.unwritable(option, folder, e);
        }
    }

    private boolean same(Path other) throws IOException {
        return (Files.exists(folder) && Files.exists(other))
                ? Files.isSameFile(folder, other)
                : folder.toAbsolutePath()
                        .normalize()
                        .equals(other.toAbsolutePath().normalize());
    }

    /** Writes the files of a zip. */
    void write(BinaryContent zip) {
        write(zip, name -> false);
    }

    /** Also removes the files whose names are {@code outdated}, whoever wrote them. */
    void write(BinaryContent zip, Predicate<String> outdated) {
        try {
            Path draft = draft();
            try {
                List<String> names = unpack(zip, draft);
                if (Files.exists(folder)) {
                    swap(draft, names, outdated);
                } else {
                    Files.move(draft, folder, StandardCopyOption.ATOMIC_MOVE);
                }
            } finally {
                delete(draft);
            }
        } catch (IOException e) {
            throw OutputFile.unwritable(option, folder, e);
        }
    }

    private Path draft() throws IOException {
        return Files.createDirectory(
                OutputFile.draftBeside(Files.exists(folder) ? folder.resolve(LIST) : folder.toAbsolutePath()));
    }

    private static List<String> unpack(BinaryContent zip, Path draft) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        zip.writeTo(packed);
        List<String> names = new ArrayList<>();
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(packed.toByteArray()))) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (!isPlain(entry.getName())) {
                    throw new IOException("'" + entry.getName() + "' is no plain name for a file");
                }
                names.add(entry.getName());
                Files.copy(in, draft.resolve(entry.getName()));
                OutputFile.force(draft.resolve(entry.getName()));
            }
        }
        Files.write(draft.resolve(LIST), names);
        names.add(LIST);
        return names;
    }

    private static boolean isPlain(String name) {
        return name.matches("[^./\\\\\\p{Cc}][^/\\\\\\p{Cc}]*");
    }

    /** Only renames, each of which is undone if a later one fails. */
    private void swap(Path draft, List<String> names, Predicate<String> outdated) throws IOException {
        Set<String> old = new LinkedHashSet<>(List.of(LIST));
        if (Files.isRegularFile(folder.resolve(LIST))) {
            Files.readAllLines(folder.resolve(LIST)).stream()
                    .filter(OutputFolder::isPlain)
                    .forEach(old::add);
        }
        try (Stream<Path> files = Files.list(folder)) {
            files.map(file -> file.getFileName().toString()).filter(outdated).forEach(old::add);
        }
        for (String name : names) {
            if (old.add(name) && Files.isRegularFile(folder.resolve(name))) {
                throw new IOException("it would replace '" + name + "', which SBOP did not write");
            }
        }
        old.removeIf(name -> !Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS));
        for (String name : old) {
            if (Files.isDirectory(folder.resolve(name))) {
                throw new IOException("'" + name + "' in it is a folder");
            }
        }
        Path aside = draft();
        Deque<List<Path>> moved = new ArrayDeque<>();
        try {
            for (String name : old) {
                move(folder.resolve(name), aside.resolve(name), moved);
            }
            for (String name : names) {
                move(draft.resolve(name), folder.resolve(name), moved);
            }
        } catch (IOException e) {
            for (List<Path> move : moved) {
                Files.move(move.get(1), move.get(0));
            }
            Files.delete(aside);
            throw e;
        }
        delete(aside);
    }

    private static void move(Path from, Path to, Deque<List<Path>> moved) throws IOException {
        Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
        moved.push(List.of(from, to));
    }

    private static void delete(Path draft) throws IOException {
        if (Files.exists(draft)) {
            try (Stream<Path> files = Files.list(draft)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(draft);
        }
    }
}
