package org.sbop.store;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.sbop.api.store.StoreException;

/**
 * The store's files, held by one process. A database is created, migrated or restored as a draft, which then takes the
 * place of the old one by renaming; so a crash at any moment leaves one of the two whole.
 */
final class Folder implements AutoCloseable {
    // Closing a second channel to a file would drop this process's lock on it, so none is opened.
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path root;
    private final FileChannel lock;

    private Folder(Path root, FileChannel lock) {
        this.root = root;
        this.lock = lock;
    }

    /** Locks the folder, and clears up after a crash. */
    static Folder take(Path folder) throws IOException {
        Path root = ownersOnly(Files.createDirectories(folder)).toRealPath();
        if (root.toString().contains(";") || root.toString().lastIndexOf(':') > 1) {
            throw new StoreException(
                    StoreException.Reason.FAILED,
                    "Derby cannot work in " + root
                            + ", whose name has a colon or semicolon. Set SBOP_HOME to another folder.",
                    null);
        }
        if (!HELD.add(root)) {
            throw Problems.inUse(folder);
        }
        Folder taken = null;
        try {
            Path file = root.resolve("lock");
            taken = new Folder(root, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
            if (taken.lock.tryLock() == null) {
                throw Problems.inUse(folder);
            }
            ownersOnly(file);
            taken.settle();
            delete(taken.work());
            return taken;
        } catch (IOException | RuntimeException e) {
            if (taken != null) {
                taken.close();
            }
            HELD.remove(root);
            throw e;
        }
    }

    Path database() {
        return root.resolve("db");
    }

    Path log() {
        return root.resolve("derby.log");
    }

    /** The database before the last restore or migration. */
    Path replaced() {
        return root.resolve("replaced");
    }

    private Path leaving() {
        return root.resolve("leaving");
    }

    private Path work() {
        return root.resolve("work");
    }

    /** A new, empty folder, which the caller or else the next start deletes. */
    Path scratch() throws IOException {
        return Files.createTempDirectory(ownersOnly(Files.createDirectories(work())), "");
    }

    /** Makes a draft the database. Neither may be booted. */
    void adopt(Path draft) throws IOException {
        for (Path file : tree(draft)) {
            sync(ownersOnly(file));
        }
        try {
            if (Files.exists(database())) {
                Files.move(database(), leaving(), StandardCopyOption.ATOMIC_MOVE);
            }
            Files.move(draft, database(), StandardCopyOption.ATOMIC_MOVE);
            sync(root);
        } finally {
            settle();
        }
    }

    /** Completes or undoes an exchange. */
    private void settle() throws IOException {
        if (!Files.exists(leaving())) {
            return;
        }
        if (Files.exists(database())) {
            delete(replaced());
            Files.move(leaving(), replaced(), StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.move(leaving(), database(), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Windows cannot open a folder, and flushes a file only if it is open for writing. */
    private static void sync(Path file) throws IOException {
        boolean folder = Files.isDirectory(file);
        if (!folder || isPosix(file)) {
            try (FileChannel channel =
                    FileChannel.open(file, folder ? StandardOpenOption.READ : StandardOpenOption.WRITE)) {
                channel.force(true);
            }
        }
    }

    private static boolean isPosix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    static Path ownersOnly(Path file) throws IOException {
        if (isPosix(file)) {
            String rights = Files.isDirectory(file) ? "rwx------" : "rw-------";
            Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(rights));
        }
        return file;
    }

    /** A folder and all in it, parents first. */
    static List<Path> tree(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.sorted().toList();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** The bytes of a database's tables. Its log is left out, whose files come and go. */
    static long size(Path database) throws IOException {
        return tree(database.resolve("seg0")).stream()
                .mapToLong(file -> file.toFile().length())
                .sum();
    }

    static void copy(Path from, Path to) throws IOException {
        for (Path file : tree(from)) {
            Files.copy(file, to.resolve(from.relativize(file)));
        }
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            List<Path> files = tree(folder);
            for (int i = files.size() - 1; i >= 0; i--) {
                Files.delete(files.get(i));
            }
        }
    }

    @Override
    public void close() throws IOException {
        try {
            lock.close();
        } finally {
            HELD.remove(root);
        }
    }
}
