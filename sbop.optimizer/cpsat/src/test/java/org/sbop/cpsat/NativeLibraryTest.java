package org.sbop.cpsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sbop.api.model.BadInputException;

class NativeLibraryTest {
    @TempDir
    Path folder;

    @Test
    void aMissingOneIsNamedWithTheStrategy() {
        assertThatThrownBy(() -> new NativeLibrary(folder, "ortools-elsewhere").load("exact"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("'exact' needs the native library", "ortools-elsewhere", "another strategy");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aDamagedCacheIsRenewedAndOldVersionsAreRemoved() throws IOException {
        NativeLibrary.inHome("target").load("exact");
        NativeLibrary.inHome(folder.toString()).load("exact");
        List<Path> whole = files(folder);
        Files.delete(whole.get(whole.size() / 2));
        Files.createFile(
                Files.createDirectory(folder.resolve("native/ortools-old")).resolve("lib.so"));

        NativeLibrary.inHome(folder.toString()).load("exact");

        assertThat(files(folder)).isEqualTo(whole);
    }

    @Test
    void anUpdatedBundleLinksItAgainAndLeavesNothingBehind() throws Exception {
        NativeLibrary.inHome("target").load("exact");
        Path cache = Path.of("target", "native");
        List<Path> before = files(cache);
        List<URL> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            classPath.add(Path.of(entry).toUri().toURL());
        }

        try (URLClassLoader successor =
                new URLClassLoader(classPath.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
            Class<?> type = successor.loadClass(NativeLibrary.class.getName());
            var load = type.getDeclaredMethod("load", String.class);
            load.setAccessible(true);
            load.invoke(type.getMethod("inHome", String.class).invoke(null, "target"), "exact");
            Class<?> domain = successor.loadClass("com.google.ortools.util.Domain");

            assertThat(domain.getMethod("size")
                            .invoke(domain.getConstructor(long.class, long.class)
                                    .newInstance(1, 3)))
                    .isEqualTo(3L);
        }
        assertThat(files(cache)).isEqualTo(before);
    }

    private static List<Path> files(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.sorted().toList();
        }
    }
}
