package org.sbop.cpsat;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.jspecify.annotations.Nullable;
import org.sbop.api.model.BadInputException;

/** CP-SAT's native code. It is unpacked into a cache folder on first use, and loaded once. Thread-safe. */
public final class NativeLibrary {
    private static final String ENTRY = System.mapLibraryName("jniortools");
    private static final String SIZE = "size";
    private static final String LOCK = "lock";

    /** A string constant is one object in the whole JVM, so this also keeps two versions of the bundle apart. */
    private static final Object ONE_AT_A_TIME = "org.sbop.cpsat.NativeLibrary";

    private static boolean linked;

    private final Path cache;
    private final String archive;
    private volatile boolean ready;

    NativeLibrary(Path cache, String archive) {
        this.cache = cache;
        this.archive = archive;
    }

    /** Cached under the framework's property {@code sbop.home}, or without it in the user's folder {@code .sbop}. */
    public static NativeLibrary inHome(@Nullable String home) {
        Path folder = home == null ? Path.of(System.getProperty("user.home"), ".sbop") : Path.of(home);
        return new NativeLibrary(folder.resolve("native"), shippedArchive());
    }

    private static String shippedArchive() {
        try (InputStream in = NativeLibrary.class.getResourceAsStream("native-archive.txt")) {
            return new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Must precede any use of OR-Tools' classes.
     *
     * @throws BadInputException where it cannot be loaded; it says that this strategy needs it
     */
    public void load(String strategy) {
        if (ready) {
            return;
        }
        try {
            synchronized (ONE_AT_A_TIME) {
                loadFromCacheOrElsewhere();
            }
            ready = true;
        } catch (IOException | UncheckedIOException | UnsatisfiedLinkError e) {
            throw new BadInputException(
                    "--strategy",
                    "The strategy '" + strategy + "' needs the native library of OR-Tools (" + archive
                            + "), which cannot be loaded on " + System.getProperty("os.name") + " "
                            + System.getProperty("os.arch") + ": " + e.getMessage() + ".",
                    "Build SBOP on this machine and let it write and run files in " + cache
                            + ", or choose another strategy.");
        }
    }

    private void loadFromCacheOrElsewhere() throws IOException {
        if (NativeLibrary.class.getResource(archive + ".zip") == null) {
            throw new IOException("the bundle does not contain it");
        }
        try {
            loadFrom(cache);
        } catch (IOException unwritable) {
            Path scratch = Files.createTempDirectory("sbop-native-");
            try {
                loadFrom(scratch);
            } finally {
                delete(scratch);
            }
        }
    }

    /** The lock covers the linking too, since another process may be about to replace the files. */
    private void loadFrom(Path root) throws IOException {
        Files.createDirectories(root);
        try (FileChannel lock =
                FileChannel.open(root.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            lock.lock();
            Path folder = root.resolve(archive);
            if (!isWhole(folder)) {
                for (Path stale : list(root)) {
                    if (stale.getFileName().toString().startsWith("ortools-")) {
                        delete(stale);
                    }
                }
                unpack(folder);
            }
            if (!linked) {
                link(folder.toAbsolutePath());
                linked = true;
            }
        }
    }

    private static boolean isWhole(Path folder) throws IOException {
        Path size = folder.resolve(SIZE);
        return Files.isRegularFile(size)
                && new String(Files.readAllBytes(size), StandardCharsets.UTF_8).equals(sizeOf(folder));
    }

    private static String sizeOf(Path folder) throws IOException {
        long bytes = 0;
        for (Path file : list(folder)) {
            bytes += file.endsWith(SIZE) ? 0 : Files.size(file);
        }
        return Long.toString(bytes);
    }

    /** The size is written last, so that a folder which a killed process left is not trusted. */
    private void unpack(Path folder) throws IOException {
        Files.createDirectories(folder);
        try (ZipInputStream zip = new ZipInputStream(new BufferedInputStream(
                Objects.requireNonNull(NativeLibrary.class.getResourceAsStream(archive + ".zip")), 1 << 16))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                if (!entry.isDirectory() && entry.getName().startsWith("ortools-")) {
                    Files.copy(zip, folder.resolve(Path.of(entry.getName()).getFileName()));
                }
            }
            Files.writeString(folder.resolve(SIZE), sizeOf(folder));
        } catch (IOException e) {
            delete(folder);
            throw e;
        }
    }

    /** The JVM gives a file to one class loader only, so an updated bundle links a short-lived copy of the small one. */
    private static void link(Path folder) throws IOException {
        try {
            System.load(folder.resolve(ENTRY).toString());
        } catch (UnsatisfiedLinkError takenByAnotherLoader) {
            Path copy = folder.resolve(UUID.randomUUID() + "-" + ENTRY);
            try {
                Files.copy(folder.resolve(ENTRY), copy);
                System.load(copy.toString());
            } finally {
                Files.deleteIfExists(copy);
            }
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private static void delete(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
